import assert from "node:assert/strict";
import { selectedColumns } from "../../../../server/src/frameworks/mybatis/mappers/select-list";

describe("selectedColumns", () => {
  for (const [sql, expected] of Object.entries({
    'SELECT DISTINCT b.id, `title`, price * 2 AS "double" FROM book b': ["id", "title", "double"],
    "select count(*), coalesce(a, b) c, (select max(x) from y) z from t": ["", "c", "z"],
    "select 'a, from' s, /* x, */ b -- y,\n from t": ["s", "b"],
    "select #{a, jdbcType=INTEGER} as a, extract(year from d) y": ["a", "y"],
    "with r as (select * from t) select a from r union select b from s": ["a"],
    "select a is distinct from b as differs, c from t": ["differs", "c"],
    "select * from t": undefined,
    "select a, t.* from t": undefined,
    "select top 1 * from t": undefined,
    "select ${columns} from t": undefined,
    "select a # b, c\n from t": undefined,
    "{call books()}": undefined,
    "insert into t select a from s returning a, b": undefined,
  })) {
    it(sql.replace("\n", ""), () => assert.deepEqual(selectedColumns(sql), expected));
  }
});
