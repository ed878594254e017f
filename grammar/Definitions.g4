// CREATE, ALTER, DROP and COMMENT.
parser grammar Definitions;

definition
  : (CREATE orReplace? | REPLACE) TEMPORARY? EXTERNAL? TABLE ifNotExists? table=qualifiedName
    (LIKE like=qualifiedName | (SHALLOW | DEEP)? CLONE clone=qualifiedName | tableElements)?
    clause* (AS? query)?                                                                           # createTable
  | CREATE orReplace? (GLOBAL? TEMPORARY | MATERIALIZED)? VIEW ifNotExists? qualifiedName
    ('(' viewColumn (',' viewColumn)* ')' | tableElements)? clause* (AS query)?                    # createView
  | CREATE (CATALOG | SCHEMA) ifNotExists? qualifiedName clause*                                   # createNamespace
  | CREATE orReplace? TEMPORARY? FUNCTION ifNotExists? qualifiedName parameters?
    (RETURNS (TABLE ('(' field (',' field)* ')')? | dataType))? characteristic* functionBody       # createFunction
  | CREATE orReplace? PROCEDURE ifNotExists? qualifiedName parameters characteristic*
    AS? (label=constantName ':')? block endLabel=constantName?                                     # createProcedure
  | DROP (TEMPORARY | MATERIALIZED)? object=(TABLE | VIEW | SCHEMA | CATALOG | FUNCTION | PROCEDURE)
    ifExists? qualifiedName (RESTRICT | CASCADE | PURGE)?                                          # drop
  | ALTER object=(TABLE | VIEW | SCHEMA | CATALOG) qualifiedName alteration                        # alter
  | COMMENT ON object=(CATALOG | SCHEMA | TABLE | VIEW | COLUMN) qualifiedName IS (quoted | NULL)  # commentOn
  ;

orReplace   : OR REPLACE ;
ifExists    : IF EXISTS ;
ifNotExists : IF not EXISTS ;

properties    : '(' property (',' property)* ')' ;
property      : (STRING | qualifiedName) ('='? propertyValue)? ;
propertyValue : quoted | '-'? NUMBER | word ;

clause
  : (USING | STORED AS) qualifiedName                                     # formatClause
  | OPTIONS properties                                                    # optionsClause
  | (TBLPROPERTIES | WITH (PROPERTIES | DBPROPERTIES)) properties         # propertiesClause
  | PARTITIONED BY '(' partitionField (',' partitionField)* ')'           # partitionClause
  | clusterBy                                                             # clusterClause
  | CLUSTERED BY names (SORTED BY '(' sortKeys ')')? INTO NUMBER BUCKETS  # bucketClause
  | MANAGED? LOCATION quoted                                              # locationClause
  | COMMENT quoted                                                        # commentClause
  | DEFAULT COLLATION name                                                # collationClause
  | schemaMode                                                            # schemaModeClause
  ;

partitionField : name ('(' expressions ')' | dataType (COMMENT quoted)?)? ;
clusterBy      : CLUSTER BY ('(' qualifiedNames ')' | AUTO | NONE) ;
schemaMode     : WITH SCHEMA (BINDING | COMPENSATION | TYPE? EVOLUTION) ;
viewColumn     : name (COMMENT quoted)? ;

// Columns and constraints

tableElements : '(' tableElement (',' tableElement)* ')' ;
tableElement  : {this.mayStartTableConstraint()}? constraint | column ;
column        : qualifiedName dataType columnOption* ;

columnOption
  : not NULL                                                                # notNullOption
  | (DEFAULT | '=') expression                                              # defaultOption
  | GENERATED (ALWAYS | BY DEFAULT) AS IDENTITY ('(' identityOption+ ')')?  # identityColumnOption
  | GENERATED ALWAYS AS '(' expression ')'                                  # generatedOption
  | COMMENT quoted                                                          # commentOption
  | position                                                                # positionOption
  | constraint                                                              # constraintOption
  ;

identityOption : (START WITH | INCREMENT BY) '-'? NUMBER ;
position       : FIRST | AFTER name ;

constraint
  : (CONSTRAINT name)?
    ( CHECK '(' expression ')'
    | (PRIMARY KEY | UNIQUE) keyColumns?
    | (FOREIGN KEY keyColumns?)? REFERENCES qualifiedName names?
    )
    constraintTrait*
  ;

keyColumns : '(' name TIMESERIES? (',' name TIMESERIES?)* ')' ;

constraintTrait
  : NOT? ENFORCED | DEFERRABLE | INITIALLY DEFERRED | RELY | NORELY | ENABLE NOVALIDATE | MATCH FULL
  | ON (UPDATE | DELETE) NO ACTION
  ;

// Routines

parameters       : '(' (routineParameter (',' routineParameter)*)? ')' ;
routineParameter : direction=(IN | OUT | INOUT)? name dataType columnOption* ;

characteristic
  : LANGUAGE word
  | SQL SECURITY (INVOKER | DEFINER)
  | NOT? DETERMINISTIC
  | (NO | CONTAINS) SQL
  | (READS | MODIFIES) SQL DATA
  | (CALLED | RETURNS NULL) ON NULL INPUT
  | COMMENT quoted
  | DEFAULT COLLATION name
  ;

// A body that opens with a parenthesis may go on as a query or as an expression.
functionBody
  : RETURN ({this.mayStartQuery()}? query | expression)
  | AS (quoted | DOLLAR_TEXT) (USING word quoted (',' word quoted)*)?
  ;

// ALTER

alteration
  : RENAME TO qualifiedName                                                                 # renameObject
  | RENAME COLUMN qualifiedName TO name                                                     # renameColumn
  | ADD ifNotExists? (partition (LOCATION quoted)?)+                                        # addPartitions
  | ADD constraint                                                                          # addConstraint
  | (ADD | REPLACE) (COLUMN | COLUMNS)? (tableElements | tableElement (',' tableElement)*)  # addColumns
  | DROP (CONSTRAINT ifExists? name | PRIMARY KEY ifExists?) (RESTRICT | CASCADE)?          # dropConstraint
  | DROP ifExists? partition (',' partition)* PURGE?                                        # dropPartitions
  | DROP (COLUMN | COLUMNS)? ifExists? ('(' qualifiedNames ')' | qualifiedNames)            # dropColumns
  | (ALTER | CHANGE) COLUMN? columnChange (',' columnChange)*                               # alterColumns
  | CHANGE COLUMN? qualifiedName name dataType (COMMENT quoted)? position?                  # restateColumn
  | (SET | UNSET) (TBLPROPERTIES | PROPERTIES | DBPROPERTIES) ifExists? properties          # alterProperties
  | AS query                                                                                # alterQuery
  | schemaMode                                                                              # alterSchemaMode
  | DEFAULT COLLATION name                                                                  # alterCollation
  | (tags | SET? OWNER TO name | RECOVER PARTITIONS | clusterBy)                            # alterUpkeep
  | partition? SET (LOCATION quoted | SERDEPROPERTIES properties)                           # alterStorage
  ;

columnChange
  : qualifiedName
    (TYPE dataType | COMMENT quoted | position | (SET | DROP) NOT NULL | SET DEFAULT expression | DROP DEFAULT
    | tags | SYNC IDENTITY)
  ;

tags : (SET | UNSET) TAGS properties ;

partition      : PARTITION '(' partitionValue (',' partitionValue)* ')' ;
partitionValue : name ('=' expression)? ;
