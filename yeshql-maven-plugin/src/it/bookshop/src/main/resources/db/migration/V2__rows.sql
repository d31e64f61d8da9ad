INSERT INTO authors (name, born) VALUES ('Ann', '1950-03-01'), ('Bob', NULL);
INSERT INTO publishers (name, country) VALUES ('North', 'NO'), ('South', NULL);
INSERT INTO genres VALUES (1, 'Fiction', NULL), (2, 'Crime', 1);
INSERT INTO books (author_id, publisher_id, genre_id, title, price, tags, details) VALUES
    (1, 1, 1, 'Read', 10.50, '{old,NULL}', '{"pages": 100}'),
    (1, NULL, 2, 'Unread', 20.00, '{}', NULL);
INSERT INTO reviews (book_id, stars) VALUES (1, 5);
INSERT INTO stores VALUES (1, '09:30', '36 hours', NULL);
INSERT INTO tills VALUES ('10.0.0.1', '{10.0.0.2}', '{{1, 2}, {3, 4}}');
