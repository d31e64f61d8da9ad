def (first, second) = new File(basedir, 'build.log').text.split('Scanning for projects').tail() as List

// The manual quotes the POM, so that spells out the plugin's version. It must be the one just built.
assert first =~ /yeshql(-maven-plugin)?:\Q$pluginVersion\E:generate/
assert (first =~ /Checked (\d+) queries against postgresql\R/)[0][1].toInteger() >= 30
assert first.contains('Tests run: 6, Failures: 0, Errors: 0, Skipped: 0')
assert !(first =~ /WARN.*\.sql/)

new File(basedir, 'src/main/resources/queries').eachFile { file ->
    assert !(file.text =~ /(?m)^-- :/) : "$file declares a parameter"
    assert !(file.text =~ /(?m)^-- name:\w+ :: (?!(\[\w+]|(One|Maybe|Stream) \w+)$)/) : "$file declares a row"
}

assert second.count('Nothing has changed since the last run') == 2
assert !second.contains('Checked ')
assert !second.contains('Compiling ')
