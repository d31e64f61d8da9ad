package shop;

import java.util.List;
import java.util.Optional;
import shop.queries.UsersQueries;

class Accounts {

    List<Object> use(UsersQueries users) {
        Optional<UsersQueries.FindUserRow> user = users.findUser(7);
        Optional<String> name = user.map(UsersQueries.FindUserRow::name);

        int changed = users.rename(7, "Ada");
        int[] counts = users.renameBatch(List.of(new UsersQueries.RenameParams(8, "Grace")));

        String sql = users.describeFindUser();
        String comments = users.docFindUser();
        return List.of(name, changed, counts, sql, comments);
    }
}
