databaseName: replicated
dataSources:
  primary:
    dataSourceClassName: com.zaxxer.hikari.HikariDataSource
    jdbcUrl: $${shard0.url::}
    username: $${shards.user::}
    password: $${shards.password::}
  replica:
    dataSourceClassName: com.zaxxer.hikari.HikariDataSource
    jdbcUrl: $${shard1.url::}
    username: $${shards.user::}
    password: $${shards.password::}
rules:
  - !READWRITE_SPLITTING
    dataSourceGroups:
      both:
        writeDataSourceName: primary
        readDataSourceNames: [replica]
        transactionalReadQueryStrategy: PRIMARY
  - !SINGLE
    tables: [both.*.*]
