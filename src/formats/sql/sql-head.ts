/** Whether a text starts as `mysqldump` writes it. */
export const looksLikeSql = (head: string) =>
  /^-- (MySQL|MariaDB) dump|^(CREATE TABLE( IF NOT EXISTS)?|INSERT INTO) `?\w+`? (\(|VALUES)/m.test(head);

/** The tables that this part of a dump creates. */
export const tablesIn = (head: string) =>
  [...head.matchAll(/^CREATE TABLE (?:IF NOT EXISTS )?`?(\w+)/gim)].map(([, name]) => name!);
