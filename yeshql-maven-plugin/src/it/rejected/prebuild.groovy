new File(basedir, 'scratch').mkdir()

new java.util.zip.ZipOutputStream(new File(basedir, 'running.jar').newOutputStream()).withCloseable {
    it.putNextEntry(new java.util.zip.ZipEntry('BOOT-INF/classes/queries/pets.sql'))
    it.write('-- name:ages :: [Integer]\nSELECT age FROM pets;'.bytes)
}

def login = [user: 'reader', password: 'right-secret'] as Properties
new org.h2.Driver().connect("jdbc:h2:$basedir/existing", login).withCloseable {
    it.createStatement().execute('CREATE TABLE pets (id INT, name VARCHAR, nmae VARCHAR)')
}
true
