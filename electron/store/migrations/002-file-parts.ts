/**
 * `contents.bytes` is a file's first part, of any size. The others have consecutive ids, and are written before the
 * file's digest is known.
 */
export const fileParts = `
CREATE TABLE content_parts (id INTEGER PRIMARY KEY AUTOINCREMENT, bytes BLOB NOT NULL) STRICT;
ALTER TABLE contents ADD COLUMN second_part INTEGER;
ALTER TABLE contents ADD COLUMN last_part INTEGER;

CREATE TRIGGER contents_take_their_parts AFTER DELETE ON contents BEGIN
  DELETE FROM content_parts WHERE id BETWEEN old.second_part AND old.last_part;
END;
`;
