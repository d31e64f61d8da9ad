databaseName: shop
dataSources:
  shard0:
    dataSourceClassName: com.zaxxer.hikari.HikariDataSource
    jdbcUrl: $${shard0.url::}
    username: $${shards.user::}
    password: $${shards.password::}
  shard1:
    dataSourceClassName: com.zaxxer.hikari.HikariDataSource
    jdbcUrl: $${shard1.url::}
    username: $${shards.user::}
    password: $${shards.password::}
rules:
  - !SHARDING
    tables:
      orders:
        actualDataNodes: shard${0..1}.orders
        databaseStrategy:
          standard:
            shardingColumn: customer
            shardingAlgorithmName: byCustomer
    shardingAlgorithms:
      byCustomer:
        type: INLINE
        props:
          algorithm-expression: shard${customer % 2}
          allow-range-query-with-inline-sharding: true
