plugins {
    kotlin("jvm") version "2.4.21"
    kotlin("plugin.spring") version "2.4.21"
    id("org.springframework.boot") version "4.2.0"
    id("io.spring.dependency-management") version "1.1.7"
    id("io.yeshql") version "0.1.0-SNAPSHOT"
}

yeshql {
    database = "h2"
}

dependencies {
    implementation("io.yeshql:yeshql-spring-boot-starter:0.1.0-SNAPSHOT")
    implementation(kotlin("reflect"))
    runtimeOnly("com.h2database:h2")
}
