-- V1__users.sql
CREATE TABLE users (id INT PRIMARY KEY, name VARCHAR(80) NOT NULL);

-- V2__add_full_name.sql
ALTER TABLE users ADD full_name VARCHAR(80);

-- V3__fill_full_name.sql
UPDATE users SET full_name = name;
ALTER TABLE users ALTER full_name SET NOT NULL;

-- V4__free_name.sql
ALTER TABLE users ALTER name DROP NOT NULL;

-- V5__drop_name.sql
ALTER TABLE users DROP name;
