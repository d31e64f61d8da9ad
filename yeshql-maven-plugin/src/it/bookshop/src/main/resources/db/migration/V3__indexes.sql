-- As the build suggested them.
CREATE EXTENSION IF NOT EXISTS pg_trgm;
CREATE INDEX "authors_name_idx" ON "authors" ("name");
CREATE INDEX "books_author_id_idx" ON "books" ("author_id");
CREATE INDEX "books_details_gin_idx" ON "books" USING gin ("details");
CREATE INDEX "books_genre_id_idx" ON "books" ("genre_id");
CREATE INDEX "books_price_idx" ON "books" ("price");
CREATE INDEX "books_tags_gin_idx" ON "books" USING gin ("tags");
CREATE INDEX "books_title_trgm_idx" ON "books" USING gin ("title" gin_trgm_ops);
CREATE INDEX "customers_lower_email_idx" ON "customers" ((lower("email")));
CREATE INDEX "orders_customer_id_idx" ON "orders" ("customer_id");
CREATE INDEX "orders_placed_at_idx" ON "orders" ("placed_at");
CREATE INDEX "orders_status_idx" ON "orders" ("status");
CREATE INDEX "reviews_book_id_idx" ON "reviews" ("book_id");
