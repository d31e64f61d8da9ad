def queries = new File(basedir, 'h2/src/main/resources/queries')
assert new File(queries, 'notes.sql').renameTo(new File(queries, 'memos.sql'))
new File(basedir, 'app/src/main/resources/queries/clock.sql') << '\n-- name:added :: One Long\nSELECT 2;\n'
true
