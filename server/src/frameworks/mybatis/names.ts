/** The qualified names of MyBatis's and MyBatis-Plus's own classes. */
const annotation = (name: string) => `org.apache.ibatis.annotations.${name}`;

export const ARG = annotation("Arg");
export const AUTOMAP_CONSTRUCTOR = annotation("AutomapConstructor");
export const CONSTRUCTOR_ARGS = annotation("ConstructorArgs");
export const MAP_KEY = annotation("MapKey");
export const MAPPER = annotation("Mapper");
export const NAMED_RESULT_MAP = annotation("NamedResultMap");
export const NAMED_RESULT_MAPS = annotation("NamedResultMaps");
export const PARAM = annotation("Param");
export const RESULT = annotation("Result");
export const RESULT_MAP = annotation("ResultMap");
export const RESULT_TYPE = annotation("ResultType");
export const RESULTS = annotation("Results");
export const SELECT = annotation("Select");
export const SELECT_PROVIDER = annotation("SelectProvider");
export const TYPE_DISCRIMINATOR = annotation("TypeDiscriminator");

/** Those that hold their SQL. */
export const SQL_ANNOTATIONS = ["Select", "Insert", "Update", "Delete"].map(annotation);
export const STATEMENT_ANNOTATIONS = [
  ...SQL_ANNOTATIONS,
  ...SQL_ANNOTATIONS.map((name) => `${name}Provider`),
  annotation("Flush"),
];

export const ALIAS = "org.apache.ibatis.type.Alias";
export const MAPPED_TYPES = "org.apache.ibatis.type.MappedTypes";
export const TYPE_HANDLERS = [
  "org.apache.ibatis.type.TypeHandler",
  "org.apache.ibatis.type.BaseTypeHandler",
  "com.baomidou.mybatisplus.extension.handlers.AbstractJsonTypeHandler",
];

/** MyBatis-Plus adds its statements to every interface that extends one of these, for the first type argument. */
export const PLUS_MAPPERS = [
  "com.baomidou.mybatisplus.core.mapper.BaseMapper",
  "com.baomidou.mybatisplus.core.mapper.Mapper",
];
export const TABLE_FIELD = "com.baomidou.mybatisplus.annotation.TableField";
export const TABLE_ID = "com.baomidou.mybatisplus.annotation.TableId";
export const TABLE_NAME = "com.baomidou.mybatisplus.annotation.TableName";

export const DYNAMIC_SQL_MAPPERS = ["Count", "Delete", "GeneralInsert", "Insert", "Select", "Update"].map(
  (kind) => `org.mybatis.dynamic.sql.util.mybatis3.Common${kind}Mapper`,
);
