// Statements and scripts.
//
// Nearly every keyword can also be a name, so the order of alternatives matters in all these grammars: the parser
// takes the first one that fits the next few tokens (src/parse/predictor.ts). `x??` therefore means "x, unless the
// text reads well without it". Alternatives that begin alike for longer than that share their beginning.
parser grammar SqlParser;

options {
  tokenVocab = SqlLexer;
  superClass = ParserBase;
  contextSuperClass = RuleNode;
}

import Expressions, Queries, Definitions, Commands;

@header {
import { ParserBase } from "../parser-base.js";
import { RuleNode } from "../rule-node.js";
}

// Entry points

nextStatement       : topStatement (';' | EOF) ;
onlyScriptStatement : scriptStatement ';'* EOF ;
onlyQuery           : query ';'* EOF ;
onlyExpression      : expression EOF ;
onlyName            : qualifiedName EOF ;
onlyDataType        : dataType EOF ;
onlySchema          : (dataType | field (',' field)*) EOF ;

topStatement
  : transaction
  | block
  | SET VARIABLE variableAssignments
  | statement
  | configuration
  ;

statement
  : dataStatement
  | definition
  | command
  | inspection
  | housekeeping
  | procedural
  ;

// Scripts

scriptStatement
  : (label=constantName ':')? (block | loop) ({this.mayBeEndLabel()}? endLabel=constantName)?
  | control
  | statement
  | SET variableAssignments
  ;

block : BEGIN (NOT? ATOMIC)? body? END ;
body  : (scriptStatement ';')+ ;

loop
  : WHILE expression DO body END WHILE            # whileLoop
  | REPEAT body UNTIL expression END REPEAT       # repeatLoop
  | LOOP body END LOOP                            # plainLoop
  | FOR (constantName AS)? query DO body END FOR  # forLoop
  ;

control
  : IF branch (ELSEIF branch)* (ELSE body)? END IF                                              # ifStatement
  | CASE expression?? (WHEN branch)+ (ELSE body)? END CASE                                      # caseStatement
  | (LEAVE | ITERATE) name                                                                      # jump
  | DECLARE (EXIT | CONTINUE) HANDLER FOR conditionValue (',' conditionValue)* scriptStatement  # declareHandler
  | DECLARE constantName ('.' constantName)* CONDITION (FOR sqlState)?                          # declareCondition
  | SIGNAL (sqlState | qualifiedName) (SET (MESSAGE_TEXT | MESSAGE_ARGUMENTS) '=' expression)?  # signal
  | RESIGNAL                                                                                    # resignal
  ;

branch         : expression THEN body ;
conditionValue : sqlState | SQLEXCEPTION | NOT FOUND | qualifiedName ;
sqlState       : SQLSTATE VALUE? quoted ;

variableAssignments
  : variableAssignment (',' variableAssignment)*
  | '(' qualifiedNames ')' '=' parenthesizedQuery
  ;

variableAssignment : qualifiedName '=' expression ;

// What may stand both in a script and on its own

procedural
  : DECLARE constantName (ASENSITIVE | INSENSITIVE)? CURSOR FOR query (FOR READ ONLY)?       # declareCursor
  | DECLARE (OR REPLACE)? VARIABLE? qualifiedNames dataType?? ((DEFAULT | '=') expression)?  # declareVariable
  | DROP TEMPORARY VARIABLE ifExists? qualifiedName                                          # dropVariable
  | OPEN qualifiedName (USING selectItems)?                                                  # openCursor
  | FETCH (NEXT? FROM)? qualifiedName INTO qualifiedNames                                    # fetchCursor
  | CLOSE qualifiedName                                                                      # closeCursor
  | GET DIAGNOSTICS (CONDITION NUMBER)? diagnosticsItem (',' diagnosticsItem)*               # getDiagnostics
  | EXECUTE IMMEDIATE expression (INTO qualifiedNames)? (USING selectItems)?                 # executeImmediate
  | CALL qualifiedName '(' (argument (',' argument)*)? ')'                                   # callProcedure
  | CREATE WIDGET word name DEFAULT quoted (CHOICES query)?                                  # createWidget
  | REMOVE WIDGET name                                                                       # removeWidget
  ;

diagnosticsItem : qualifiedName '=' word ;
