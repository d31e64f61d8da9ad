CREATE TABLE products (
    id      BIGINT PRIMARY KEY,
    cents   BIGINT NOT NULL,
    details VARCHAR(200) NOT NULL
);
