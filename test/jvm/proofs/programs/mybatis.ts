/** What the MyBatis proofs share: an in-memory database with one book in it, and MyBatis set up from XML. */
import { dedent } from "../../../support/fixture";

export const H2 = "com.h2database:h2:2.4.240";
export const MYBATIS = "org.mybatis:mybatis:3.6.0";
export const MYBATIS_PLUS = "com.baomidou:mybatis-plus-core:3.5.18";

interface Setup {
  /** Sets `argNameBasedConstructorAutoMapping`. */
  byName?: boolean;
  /** The elements of BookMapper.xml. */
  xml?: string;
  plus?: boolean;
}

/** Adds to a fixture that declares `shop.BookMapper`, whose code can then call `withMapper { … }`. */
export function withDatabase(fixture: string, { byName = false, xml, plus }: Setup = {}) {
  const builder = plus
    ? "com.baomidou.mybatisplus.core.MybatisSqlSessionFactoryBuilder"
    : "org.apache.ibatis.session.SqlSessionFactoryBuilder";
  const setup = `
    //- Database.kt
    package shop

    fun withMapper(query: BookMapper.() -> Any?) {
        val config = BookMapper::class.java.getResourceAsStream("/mybatis-config.xml")
        ${builder}().build(config).openSession().use { session ->
            session.connection.createStatement().execute(
                "create table book (id bigint, title varchar(20), stock int, shelf varchar(20), added date);" +
                    "insert into book values (1, 'Emma', 7, 'B2', date '2020-01-01')"
            )
            println(session.getMapper(BookMapper::class.java).query())
        }
    }
    //- mybatis-config.xml
    <!DOCTYPE configuration PUBLIC "-//mybatis.org//DTD Config 3.0//EN" "https://mybatis.org/dtd/mybatis-3-config.dtd">
    <configuration>
      <settings><setting name="argNameBasedConstructorAutoMapping" value="${byName}"/></settings>
      <typeAliases><package name="shop"/></typeAliases>
      <environments default="memory">
        <environment id="memory">
          <transactionManager type="JDBC"/>
          <dataSource type="UNPOOLED">
            <property name="driver" value="org.h2.Driver"/>
            <property name="url" value="jdbc:h2:mem:"/>
          </dataSource>
        </environment>
      </environments>
      <mappers><mapper class="shop.BookMapper"/></mappers>
    </configuration>`;
  const mapperXml = `
    //- shop/BookMapper.xml
    <!DOCTYPE mapper PUBLIC "-//mybatis.org//DTD Mapper 3.0//EN" "https://mybatis.org/dtd/mybatis-3-mapper.dtd">
    <mapper namespace="shop.BookMapper">
    ${xml}
    </mapper>`;
  return [fixture, setup, ...(xml ? [mapperXml] : [])].map(dedent).join("\n");
}
