package io.yeshql.spring.internal.load;

import io.yeshql.internal.parse.OuterNames;
import io.yeshql.internal.signature.FileName;
import io.yeshql.internal.text.Diagnostics;
import io.yeshql.internal.text.Source;
import java.io.IOException;
import java.util.Collection;
import java.util.Optional;
import org.springframework.core.io.Resource;

/** For a file that was given by hand: the files in its folder, and then the others. */
public record FilesBeside(Resource resource, OuterNames others) implements OuterNames {

    @Override
    public Optional<Source> file(String name, Diagnostics diagnostics) {
        FileName file = FileName.of(name);
        Resource beside;
        try {
            beside = resource.createRelative(file.path());
        } catch (IOException inNoFolder) {
            return others.file(name, diagnostics);
        }
        return beside.exists()
                ? Optional.ofNullable(Reading.DEFAULT.read(
                        QuerySource.of(new QueryResource(file, file.path(), beside), null), diagnostics))
                : others.file(name, diagnostics);
    }

    @Override
    public Collection<String> fileNames() {
        return others.fileNames();
    }
}
