databaseChangeLog:
  - changeSet:
      id: invoices
      author: office
      changes:
        - sql:
            sql: CREATE TABLE invoices (id BIGINT PRIMARY KEY, customer VARCHAR(50) NOT NULL, note VARCHAR(200) NOT NULL)
