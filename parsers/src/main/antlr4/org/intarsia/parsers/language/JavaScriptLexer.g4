// JavaScript and TypeScript, as far as it takes to tell code from strings, comments, regular
// expressions, templates and JSX text.
//
// Every rule also accepts its unfinished form, so no input is read twice. A predicate never comes
// first in its rule, which would turn off the lexer's cache for all tokens.
lexer grammar JavaScriptLexer;

options { superClass = JavaScriptLexerBase; }

SPACE         : [ \t\r\n\f\u000B\u00A0\u2028\u2029\uFEFF]+ -> skip;
COMMENT       : ('//' | '#!') ~[\r\n]* | '/*' COMMENT_BODY '*'+ '/';
OPEN_COMMENT  : '/*' COMMENT_BODY '*'*;
STRING        : '"' DOUBLE_BODY '"' | '\'' SINGLE_BODY '\'';
OPEN_STRING   : '"' DOUBLE_BODY | '\'' SINGLE_BODY;
REGEX         : '/' {expectsOperand()}? (~[*/\\[\r\n] | REGEX_ESCAPE | REGEX_CLASS ']')
                    REGEX_BODY ('/' [a-z]* | REGEX_CLASS)?
              | '/' {expectsOperand()}? REGEX_CLASS;
TEMPLATE_OPEN : '`' -> pushMode(TEMPLATE);
TAG_OPEN      : '<' {startsElement()}? -> pushMode(TAG);
BRACE_OPEN    : '{' -> pushMode(DEFAULT_MODE);
BRACE_CLOSE   : '}' -> popMode;
OPEN          : [([];
CLOSE         : [)\]];
NUMBER        : '.'? [0-9] [0-9a-zA-Z_]* ('.' [0-9] [0-9a-zA-Z_]*)?;
WORD          : '#'? LETTER (LETTER | [0-9])*;
MARK          : '...' | '=>' | '?.' | '++' | '--' | '&&' | '||' | '??' | '<<' | [=!] '=' '='? | .;

fragment LETTER       : [a-zA-Z_$\u00AA-\u1FFF\u200C\u200D\u2100-\uFEFE\uFF00-\uFFFF];
fragment COMMENT_BODY : (~'*' | '*'+ ~[*/])*;
fragment ESCAPE       : '\\' ('\r\n' | .);
fragment DOUBLE_BODY  : (~["\\\r\n] | ESCAPE)*;
fragment SINGLE_BODY  : (~['\\\r\n] | ESCAPE)*;
fragment REGEX_ESCAPE : '\\' ~[\r\n];
fragment REGEX_CLASS  : '[' (~[\]\\\r\n] | REGEX_ESCAPE)*;
fragment REGEX_BODY   : (~[/\\[\r\n] | REGEX_ESCAPE | REGEX_CLASS ']')*;

mode TEMPLATE;
TEMPLATE_CLOSE : '`' -> popMode;
SUBSTITUTION   : '${' -> pushMode(DEFAULT_MODE);
TEXT           : (~[`$\\] | ESCAPE)+ | [$\\];

mode TAG;
TAG_SPACE   : [ \t\r\n]+ -> skip;
TAG_COMMENT : ('//' ~[\r\n]* | '/*' COMMENT_BODY ('*'+ '/'?)?) -> type(COMMENT);
TAG_EMPTY   : '/>' -> popMode;
TAG_END     : '>' -> mode(CHILDREN);
TAG_BRACE   : '{' -> type(BRACE_OPEN), pushMode(DEFAULT_MODE);
TAG_STRING  : ('"' ~'"'* '"'? | '\'' ~'\''* '\''?) -> type(TEXT);
TAG_NAME    : LETTER (LETTER | [0-9-])*;
TAG_TYPES   : '<' ~[<>]* '>'? -> type(TEXT);
TAG_OTHER   : . -> type(TEXT);

mode CHILDREN;
END_TAG     : '</' ~[<>]* '>'? -> popMode;
CHILD_TAG   : '<' -> type(TAG_OPEN), pushMode(TAG);
CHILD_BRACE : '{' -> type(BRACE_OPEN), pushMode(DEFAULT_MODE);
CHILD_TEXT  : ~[<{]+ -> type(TEXT);
