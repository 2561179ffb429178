// The tokens of a .plan script. Forms that get pasted from documents stand beside the typed ones.
lexer grammar RelplanLexer;

// The statement splitter gives these types to the name that starts a query, and to its word.
tokens { VERB, WORD }

LET      : 'let';
PLAN     : 'plan';
DATA     : 'data';
MODEL    : 'model';
UNKNOWN  : 'unknown';
ACCEPT   : 'accept';
REJECT   : 'reject';
IF       : 'if';
BY       : 'by';
REQUIRE  : 'require';
WITHIN   : 'within';
RELATIVE : 'relative';
PLOT     : 'plot';
SAVE     : 'save';
INCLUDE  : 'include';
WITH     : 'with';
OF       : 'of';
TO       : 'to';
AT       : 'at';
ON       : 'on';
AGAINST  : 'against';
FROM     : 'from';
IN       : 'in';
AS       : 'as';
PER      : 'per';
WHERE    : 'where';
AND      : 'and';
OR       : 'or';
NOT      : 'not';
TRUE     : 'true';
FALSE    : 'false';

NUMBER : (DIGITS ('.' DIGITS)? | '.' DIGITS) ([eE] [+\-\u2212]? DIGITS)?;
NAME   : PART ([\-\u2010\u2011] PART)*;
TEXT   : QUOTED;

POWER         : '^';
TIMES         : [*\u00D7\u00B7\u22C5];
DIVIDE        : [/\u00F7];
PLUS          : '+';
MINUS         : [\-\u2010-\u2013\u2212];
RANGE         : '..';
EQUAL         : '==';
UNEQUAL       : '!=' | '\u2260';
AT_MOST       : '<=' | [\u2264\u2A7D];
AT_LEAST      : '>=' | [\u2265\u2A7E];
BELOW         : '<';
ABOVE         : '>';
ASSIGN        : '=';
COMMA         : ',';
DOT           : '.';
PERCENT       : '%';
OPEN_PAREN    : '(';
CLOSE_PAREN   : ')';
OPEN_BRACKET  : '[';
CLOSE_BRACKET : ']';
OPEN_BRACE    : '{';
CLOSE_BRACE   : '}';
END           : [\n;];

COMMENT : '#' ~'\n'* -> channel(HIDDEN);
SPACE   : [ \t\r\f\u00A0\u2000-\u200B\u202F\u3000\uFEFF]+ -> skip;
STRAY   : .;

fragment DIGITS : [0-9]+ ('_' [0-9]+)*;
fragment PART   : LETTER (LETTER | [0-9])*;
fragment LETTER : [a-zA-Z_\u00AA\u00B0\u00B5\u00BA\u00C0-\u00D6\u00D8-\u00F6\u00F8-\u1FFF\u2103\u2109\u3040-\uD7FF];
fragment QUOTED
    : '"' ('\\' ~'\n' | ~["\\\n])* '"'
    | [\u201C\u201D\u201E] ~["\u201C\u201D\n]* ["\u201C\u201D]
    | '\u2018' ~[\u2019\n]* '\u2019'
    ;

// The splitter enters this mode at the brace of an inline data set, whose cells are read as a file's are.
mode ROWS;

CELL        : (QUOTED | ~[,;#}\n"\u201C\u201D\u201E\u2018])+;
ROW_COMMA   : ',' -> type(COMMA);
ROW_END     : [\n;] -> type(END);
ROW_COMMENT : '#' ~'\n'* -> type(COMMENT), channel(HIDDEN);
ROW_CLOSE   : '}' -> type(CLOSE_BRACE), popMode;
ROW_STRAY   : . -> type(STRAY);
