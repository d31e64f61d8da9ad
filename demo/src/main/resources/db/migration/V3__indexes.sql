CREATE INDEX books_genre_idx ON books (genre);
CREATE INDEX books_published_idx ON books (published);
CREATE INDEX loans_due_idx ON loans (due);
