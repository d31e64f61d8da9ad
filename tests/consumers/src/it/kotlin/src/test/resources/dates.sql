CREATE TABLE notes (id date PRIMARY KEY, title varchar(80) NOT NULL, body varchar(200));
