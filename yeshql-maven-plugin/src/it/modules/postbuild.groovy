def (first, second) = new File(basedir, 'build.log').text.split('Scanning for projects').tail() as List
def file = { new File(basedir, it) }

assert first.contains('Tests run: 3, Failures: 0, Errors: 0, Skipped: 0')
assert !first.contains('not marked as')
assert file('cats/target/generated-sources/yeshql/com/example/cats/CatsQueries.java').text.contains('List<Integer> ids()')
assert file('dogs/target/generated-sources/yeshql/com/example/dogs/DogsQueries.java').text.contains('List<UUID> ids()')
assert file('app/target/generated-sources/yeshql/com/example/app/queries').list() == ['ClockQueries.java']

assert second.findAll(/Checked .*/) == ['Checked 4 queries against h2']
assert file('h2/target/generated-sources/yeshql/com/example/h2').list() == ['MemosQueries.java']
assert file('h2/target/classes/queries').list() == ['memos.sql']
assert !file('h2/target/classes/com/example/h2/NotesQueries.class').exists()
assert file('app/target/classes/com/example/app/queries/ClockQueries.class').getText('ISO-8859-1').contains('describeAdded')
