DELETE FROM samples;
DELETE FROM notes;
DELETE FROM accounts;
DELETE FROM awards;
DELETE FROM reviews;
DELETE FROM books;
DELETE FROM authors;

INSERT INTO authors VALUES (1, 'Austen', 'Bath'), (2, 'Borges', NULL), (3, 'Calvino', 'Turin');
INSERT INTO books VALUES (10, 1, 'Emma', 1815, TRUE), (11, 1, 'Persuasion', 1817, FALSE),
  (20, 2, 'Ficciones', 1944, TRUE), (21, 2, 'El Aleph', 1949, TRUE), (22, 2, 'Drafts', NULL, FALSE);
INSERT INTO reviews VALUES (10, 5), (10, 5), (10, 3), (20, 4);
INSERT INTO awards VALUES (1, 2, 'Cervantes'), (2, 2, 'Formentor'), (3, 3, 'Feltrinelli');
INSERT INTO accounts VALUES (1, 100), (2, 100);
