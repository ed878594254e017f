// Queries.
parser grammar Queries;

query : withClause? queryBody ;

// `((SELECT 1) + 2)` and `((SELECT 1) UNION …)` begin alike for any number of tokens.
parenthesizedQuery : {this.mayOpenQuery()}? '(' query ')' ;

withClause      : WITH RECURSIVE? tableExpression (',' tableExpression)* ;
tableExpression : name names? (MAX RECURSION LEVEL NUMBER)? AS? parenthesizedQuery ;

queryBody   : queryTerm (setOperator queryTerm)* organization ((('|>' | '|') pipeStep)+ organization)? ;
setOperator : operator=(UNION | INTERSECT | EXCEPT | MINUS) (ALL | DISTINCT)? ;

queryTerm
  : selectClause fromClause? selectTail                    # selectTerm
  | fromClause (selectClause selectTail | sharedInsert+)?  # fromTerm
  | TABLE qualifiedName                                    # tableTerm
  | values                                                 # valuesTerm
  | parenthesizedQuery                                     # nestedTerm
  ;

selectClause : SELECT (DISTINCT | ALL)? selectItems ;
selectItems  : selectItem (',' selectItem)* ;
selectItem   : expression (AS? (name | names))?? ;

selectTail
  : lateralView* where? groupBy? (HAVING having=expression)? windowClause? (QUALIFY qualify=expression)?
  ;

where        : WHERE expression ;
windowClause : WINDOW name AS window (',' name AS window)* ;
values       : VALUES expressions tableAlias?? ;

groupBy : GROUP BY groupingElement (',' groupingElement)* (WITH (ROLLUP | CUBE) | groupingSets)? ;

groupingElement
  : (ROLLUP | CUBE) '(' groupingElement (',' groupingElement)* ')'
  | groupingSets
  | '(' ')'
  | expression
  ;

groupingSets : GROUPING SETS '(' groupingElement (',' groupingElement)* ')' ;

organization
  : (ORDER BY orderKeys=sortKeys)?
    (CLUSTER BY clusterKeys=expressions)?
    (DISTRIBUTE BY distributeKeys=expressions)?
    (SORT BY localKeys=sortKeys)?
    windowClause?
    (LIMIT (ALL | limit=expression))?
    (OFFSET offset=expression)?
  ;

pipeStep
  : selectClause groupBy? windowClause?                              # selectStep
  | EXTEND selectItems                                               # extendStep
  | SET assignments                                                  # setStep
  | DROP qualifiedNames                                              # dropStep
  | AS name                                                          # asStep
  | where windowClause?                                              # whereStep
  | AGGREGATE aggregates=selectItems?? (GROUP BY keys=selectItems)?  # aggregateStep
  | (pivot unpivot? | unpivot pivot?)                                # pivotStep
  | sample                                                           # sampleStep
  | join                                                             # joinStep
  | setOperator queryTerm                                            # setOperationStep
  | organization                                                     # organizeStep
  ;

assignments : assignment (',' assignment)* ;
assignment  : qualifiedName '=' expression ;

// Relations

fromClause : FROM relation (',' relation)* lateralView* pivot? unpivot? ;
relation   : relationTerm (join | pivot | unpivot)* ;
join       : NATURAL? joinType JOIN relationTerm (ON expression | USING names | nearest)? ;
nearest    : (APPROX | EXACT) NEAREST NUMBER? BY (DISTANCE | SIMILARITY) expression ;
joinType   : (INNER | CROSS | LEFT? (SEMI | ANTI) | (LEFT | RIGHT | FULL) OUTER?)? ;

relationTerm : LATERAL? (values | source sample? tableAlias??) ;

source
  : parenthesizedQuery                                                            # querySource
  | '(' relation ')'                                                              # nestedSource
  | qualifiedName (tableArguments (WITH ORDINALITY)? | asOf? (WITH properties)?)  # namedSource
  ;

asOf           : FOR? (VERSION | TIMESTAMP) AS OF value ;
tableArguments : '(' (tableArgument (',' tableArgument)*)? ')' ;
tableArgument  : (simpleName '=>')? (TABLE (parenthesizedQuery | '(' qualifiedName ')') | expression) ;
tableAlias     : AS? {this.mayBeTableAlias()}? name names? ;

lateralView : LATERAL VIEW OUTER? qualifiedName '(' expressions? ')' name (AS? name (',' name)*)?? ;

pivot : PIVOT '(' aggregates=selectItems FOR (name | names) IN '(' choices=selectItems ')' ')' ;

unpivot
  : UNPIVOT ((INCLUDE | EXCLUDE) NULLS)?
    '(' (valueColumn=name | names) FOR nameColumn=name IN '(' unpivotGroup (',' unpivotGroup)* ')' ')'
    (AS? alias=name)??
  ;

unpivotGroup : (qualifiedName | '(' qualifiedNames ')') (AS? name)? ;

sample
  : TABLESAMPLE BERNOULLI? '(' (BUCKET NUMBER OUT OF NUMBER | expression (PERCENT | ROWS)) ')'
    (REPEATABLE '(' seed=NUMBER ')')?
  ;
