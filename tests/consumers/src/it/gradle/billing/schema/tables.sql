CREATE TABLE invoices (amount integer NOT NULL);
