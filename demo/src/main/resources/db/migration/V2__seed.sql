INSERT INTO authors (name, born) VALUES
    ('Jane Austen', 1775), ('Mary Shelley', 1797), ('H. G. Wells', 1866), ('Arthur Conan Doyle', 1859), ('Homer', NULL);

INSERT INTO books (author_id, title, genre, published, on_shelf) VALUES
    (1, 'Pride and Prejudice', 'novel', 1813, 3),
    (1, 'Emma', 'novel', 1815, 1),
    (2, 'Frankenstein', 'science-fiction', 1818, 2),
    (2, 'The Last Man', 'science-fiction', 1826, 0),
    (3, 'The Time Machine', 'science-fiction', 1895, 2),
    (3, 'The War of the Worlds', 'science-fiction', 1898, 1),
    (4, 'A Study in Scarlet', 'mystery', 1887, 1),
    (4, 'The Hound of the Baskervilles', 'mystery', 1902, 4);

INSERT INTO members (card) VALUES ('A-100'), ('A-101');

INSERT INTO loans (book_id, member_id, due) VALUES (4, 2, DATE '2020-01-15');
