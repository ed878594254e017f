// Names, types and expressions.
parser grammar Expressions;

word
  : ~( QUOTED_NAME | STRING | NUMBER | DOLLAR_TEXT | UNCLOSED_QUOTE | UNCLOSED_COMMENT | STRAY
     | '(' | ')' | '[' | ']' | ',' | '.' | ';' | ':' | '::' | '?' | '!' | '->' | '=>' | '|>'
     | '=' | '==' | '<>' | '!=' | '<' | '<=' | '>' | '>=' | '!<' | '!>' | '<=>'
     | '+' | '-' | '*' | '/' | '%' | '~' | '&' | '|' | '^' | '||' | '<<' )
  ;

name           : IDENTIFIER '(' (namePiece namePiece+ | expression) ')' | simpleName ;
constantName   : IDENTIFIER '(' STRING ')' | simpleName ;
simpleName     : QUOTED_NAME | word ;
namePiece      : STRING | marker ;
names          : '(' name (',' name)* ')' ;
qualifiedName  : name ('.' name)* ;
qualifiedNames : qualifiedName (',' qualifiedName)* ;
quoted         : STRING+ ;
marker         : ':' simpleName | '?' ;

dataType
  : ARRAY '<' dataType '>'                         # arrayType
  | MAP '<' dataType ',' dataType '>'              # mapType
  | STRUCT ('<' (field (',' field)*)? '>' | '<>')  # structType
  | INTERVAL TIME_UNIT (TO TIME_UNIT)?             # intervalType
  | word ('(' NUMBER (',' NUMBER)? ')')? ((WITH LOCAL? | WITHOUT) TIME ZONE)?
    (COLLATE qualifiedName)?                       # namedType
  ;

field : name ':'? dataType (NOT NULL)? (COMMENT quoted)? ;

expressions : expression (',' expression)* ;

expression
  : (NOT | '!') expression                # negation
  | expression operator=AND expression    # logical
  | expression operator=OR expression     # logical
  | value (predicate | '->' expression)?  # tested
  ;

predicate
  : not? BETWEEN value AND value                                          # betweenTest
  | not? IN (parenthesizedQuery | '(' expressions? ')')                   # inTest
  | not? (LIKE | ILIKE) (ANY | SOME | ALL) '(' expressions? ')'           # quantifiedLikeTest
  | not? operator=(LIKE | ILIKE | RLIKE) value (ESCAPE quoted)?           # likeTest
  | IS not? (what=(NULL | TRUE | FALSE | UNKNOWN) | DISTINCT FROM value)  # isTest
  ;

// Spark once took `!` for NOT here, and now says so.
not : NOT | '!' ;

// From the tightest binding to the loosest. The lexer leaves `>>` in two pieces, since it also closes two types.
value
  : '-'? NUMBER                                                                                      # numberLiteral
  | STRING+                                                                                          # stringLiteral
  | (NULL | TRUE | FALSE)                                                                            # wordLiteral
  | INTERVAL intervalPart+ (TO TIME_UNIT)?                                                           # intervalLiteral
  | INTERVAL marker TIME_UNIT                                                                        # intervalParameter
  | marker                                                                                           # parameter
  | CASE expression?? (WHEN expression THEN expression)+ (ELSE expression)? END                      # caseExpression
  | (CAST | TRY_CAST) '(' expression AS dataType ')'                                                 # cast
  | TRIM '(' (side=(BOTH | LEADING | TRAILING) characters=value??)? FROM value ')'                   # trim
  | EXISTS? parenthesizedQuery                                                                       # subquery
  | '(' cell (',' cell)* ')'                                                                         # parenthesized
  | '*' exceptColumns?                                                                               # star
  | word quoted                                                                                      # typedLiteral
  | qualifiedName (call | '.' '*' exceptColumns?)?                                                   # named
  | value suffix                                                                                     # suffixed
  | operator=('-' | '+' | '~') value                                                                 # unary
  | value operator=('*' | '/' | '%' | DIV) value                                                     # binary
  | value operator=('+' | '-' | '||') value                                                          # binary
  | value (operator='<<' | operator='>' '>' '>'?) value                                              # binary
  | value operator='&' value                                                                         # binary
  | value operator='^' value                                                                         # binary
  | value operator='|' value                                                                         # binary
  | value operator=('=' | '==' | '<>' | '!=' | '<' | '<=' | '>' | '>=' | '!<' | '!>' | '<=>') value  # binary
  ;

suffix
  : '[' value ']'                                               # subscript
  | '.' name                                                    # fieldAccess
  | '?'? '::' dataType                                          # castSuffix
  | ':' (simpleName | pathIndex) ('.' simpleName | pathIndex)*  # jsonPath
  | COLLATE qualifiedName                                       # collate
  ;

// A lone literal needs no tree of its own, which halves the memory that a long VALUES takes.
cell : NUMBER | STRING | NULL | TRUE | FALSE | argument ;

pathIndex     : '[' (STRING | NUMBER | '*') ']' ;
intervalPart  : sign=('+' | '-')? amount=(NUMBER | STRING) TIME_UNIT ;
exceptColumns : EXCEPT '(' qualifiedNames ')' ;

// The words between arguments serve EXTRACT, OVERLAY, POSITION, SUBSTRING and TRIM.
call
  : '(' ((DISTINCT | ALL)? argument (',' argument)* wordedArgument* (nulls=(IGNORE | RESPECT) NULLS)?)? ')'
    (WITHIN GROUP '(' ORDER BY sortKeys ')')?
    (FILTER '(' WHERE expression ')')?
    (nulls=(IGNORE | RESPECT) NULLS)?
    (OVER window)?
  ;

argument       : (simpleName '=>')? expression (AS? name)?? ;
wordedArgument : (PLACING | FROM | FOR | IN) value ;

window
  : name
  | '(' name ')'
  | '(' ((PARTITION | DISTRIBUTE | CLUSTER) BY expressions)? ((ORDER | SORT) BY sortKeys)? frame? ')'
  ;

frame      : (ROWS | RANGE) (BETWEEN frameBound AND frameBound | frameBound) ;
frameBound : CURRENT ROW | (UNBOUNDED | expression) (PRECEDING | FOLLOWING) ;
sortKeys   : sortKey (',' sortKey)* ;
sortKey    : expression (ASC | DESC)? (NULLS (FIRST | LAST))? ;
