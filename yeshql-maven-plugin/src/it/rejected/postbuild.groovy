def log = new File(basedir, 'build.log').text
def (scratch, refused, existing) = log.split('Scanning for projects').tail() as List

assert scratch.contains('3 errors in the queries')
assert scratch.contains('''queries/pets.sql:2:8: the database rejects query 'names': column "nmae" does not exist''')
assert scratch.contains('''queries/pets.sql:4:1: query 'ids' reads column 'id' as LocalDate, but it is int4''')
assert scratch.contains('''queries/vets/visits.sql:2:22: the database rejects query 'count': relation "visits"''')
assert scratch.contains('''[WARNING] queries/search.sql:2:27: query 'called' scans table 'pets': no index serves this filter''')
assert scratch.contains('CREATE INDEX "pets_lower_name_idx" ON "pets" ((lower("name")));')
assert !scratch.contains('Migrating schema')
assert new File(basedir, 'scratch').list() == []
assert ProcessHandle.allProcesses().noneMatch { it.info().commandLine().orElse('') ==~ /.*postgres.*scratch.yeshql.*/ }

assert refused.contains('The database at <url> cannot be used: Wrong user name or password')
assert existing.contains('4 errors in the queries')
assert existing.contains("running.jar!/queries/pets.sql:1:1: released query 'ages' is rejected")
assert existing.contains('''[ERROR] queries/search.sql:2:27: query 'called' scans table 'PETS\'''')
assert !log.contains('-secret')
