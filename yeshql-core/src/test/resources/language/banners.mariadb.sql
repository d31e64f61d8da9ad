# A banner.
--------
--name:tight :: One Long
--:n :: Long
SELECT 10--:n
+ 1 --@if :more
--------
--name:dump
--@ddl
/*!40101 SET NAMES utf8 */;
-- Name: t; Type: TABLE; Schema: public
CREATE TABLE t (a INT);
