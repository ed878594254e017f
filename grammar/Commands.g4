// Statements that write rows, change the session, or look at the catalog.
parser grammar Commands;

dataStatement : withClause? (write | queryBody) ;

// One of the inserts of `FROM t INSERT … SELECT … INSERT … SELECT …`.
sharedInsert : insertTarget selectClause selectTail organization ;

write
  : insertTarget query                                        # insert
  | UPDATE qualifiedName tableAlias?? SET assignments where?  # update
  | DELETE FROM qualifiedName tableAlias?? where?             # delete
  | MERGE schemaEvolution? INTO qualifiedName tableAlias?? USING relationTerm ON expression
    mergeClause*                                              # merge
  ;

insertTarget
  : INSERT schemaEvolution? (INTO | OVERWRITE) TABLE? qualifiedName (WITH properties)? (partition ifNotExists?)?
    (BY NAME | columns=names)? (REPLACE (where | USING keys=names))?
  ;

schemaEvolution : WITH SCHEMA EVOLUTION ;

mergeClause
  : WHEN (MATCHED | not MATCHED (BY (TARGET | SOURCE))?) (AND expression)? THEN
    ( DELETE
    | UPDATE SET ('*' exceptColumns? | assignments)
    | INSERT ('*' exceptColumns? | '(' qualifiedNames ')' VALUES '(' expressions ')')
    )
  ;

command
  : TRUNCATE TABLE qualifiedName partition?                                         # truncate
  | COPY INTO qualifiedName (BY POSITION | names)? FROM (quoted | '(' selectClause FROM quoted ')')
    FILEFORMAT '=' word copyOption*                                                 # copyInto
  | (USE object=(CATALOG | SCHEMA)? | SET object=CATALOG) (quoted | qualifiedName)  # use
  | SET TIME ZONE (LOCAL | expression)                                              # setTimeZone
  | CACHE LAZY? TABLE qualifiedName (OPTIONS properties)? (AS? query)?              # cache
  ;

copyOption
  : VALIDATE (ALL | NUMBER ROWS)?
  | FILES '=' '(' quoted (',' quoted)* ')'
  | PATTERN '=' quoted
  | (FORMAT_OPTIONS | COPY_OPTIONS) properties
  ;

configuration : (SET | RESET) rest ;
transaction   : (BEGIN | START) TRANSACTION | (COMMIT | ROLLBACK) (TRANSACTION | WORK)? ;
rest          : ~(';' | UNCLOSED_COMMENT)* ;

inspection
  : SHOW CURRENT SCHEMA                                                               # showCurrentSchema
  | SHOW CREATE TABLE qualifiedName (AS word)?                                        # showCreateTable
  | SHOW TBLPROPERTIES qualifiedName properties?                                      # showProperties
  | SHOW PARTITIONS qualifiedName partition?                                          # showPartitions
  | SHOW COLUMNS (IN | FROM) qualifiedName ((IN | FROM) qualifiedName)?               # showColumns
  | SHOW scope=(USER | SYSTEM | ALL)? what=(CATALOGS | SCHEMAS | TABLES | VIEWS | FUNCTIONS | PROCEDURES)
    ((IN | FROM) container=qualifiedName)? (LIKE? (quoted | pattern=qualifiedName))?  # showObjects
  | (DESCRIBE | DESC) QUERY? query                                                    # describeQuery
  | (DESCRIBE | DESC) object=(SCHEMA | CATALOG | FUNCTION | PROCEDURE | HISTORY | DETAIL)
    EXTENDED? qualifiedName (LIMIT NUMBER)?                                           # describeObject
  | (DESCRIBE | DESC) TABLE? (EXTENDED | FORMATTED)? table=qualifiedName partition?
    columnName=qualifiedName?? (AS JSON)?                                             # describeTable
  | EXPLAIN (EXTENDED | FORMATTED | CODEGEN | COST)? statement                        # explain
  ;

housekeeping
  : OPTIMIZE table=qualifiedName FULL? where? (ZORDER BY expressions)?
  | VACUUM table=qualifiedName (FULL | LITE)? (RETAIN NUMBER TIME_UNIT)? (DRY RUN)?
  | ANALYZE (TABLE table=qualifiedName partition? | TABLES ((IN | FROM) qualifiedName)?)
    COMPUTE DELTA? STATISTICS (NOSCAN | FOR ALL COLUMNS | FOR COLUMNS qualifiedNames)?
  | (MSCK | FSCK)? REPAIR TABLE table=qualifiedName rest
  | REFRESH (FUNCTION qualifiedName | (TABLE | MATERIALIZED VIEW)? table=qualifiedName | quoted)
  | UNCACHE TABLE (ifExists qualifiedName | table=qualifiedName)
  | CLEAR CACHE
  | (GRANT | REVOKE | DENY) privilege (',' privilege)* ON securable (TO | FROM) name
  | (SET | UNSET) TAG ON securable name ('=' name)?
  ;

privilege : word+? ;

securable
  : (TABLE | MATERIALIZED? VIEW) table=qualifiedName
  | (CATALOG | SCHEMA | FUNCTION | PROCEDURE | COLUMN | VOLUME | EXTERNAL LOCATION) qualifiedName
  | table=qualifiedName
  ;
