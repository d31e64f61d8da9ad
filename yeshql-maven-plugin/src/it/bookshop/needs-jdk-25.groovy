if (System.getenv('YESHQL_JDK25_HOME')) {
    return true
}
def reason = 'the builds on JDK 25 need its folder in YESHQL_JDK25_HOME'
assert !Boolean.parseBoolean(System.getenv('YESHQL_SKIP_NOTHING')) : reason
println reason
false
