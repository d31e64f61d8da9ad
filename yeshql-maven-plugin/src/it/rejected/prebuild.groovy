new File(basedir, 'scratch').mkdir()

def login = [user: 'reader', password: 'right-secret'] as Properties
new org.h2.Driver().connect("jdbc:h2:$basedir/existing", login).withCloseable {
    it.createStatement().execute('CREATE TABLE pets (id INT, name VARCHAR, nmae VARCHAR)')
}
true
