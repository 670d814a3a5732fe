// The tags, attributes and comments of HTML, by the states of the HTML standard's tokenizer.
//
// Whether an element holds raw text depends on its name and on what is around it, so the reader
// decides that, and moves the input past such text. Every rule also accepts its unfinished form.
lexer grammar MarkupLexer;

COMMENT       : '<!--' ('>' | '->' | .*? ('-->' | '--!>' | EOF));
CDATA_OPEN    : '<![CDATA[';
BOGUS_OPEN    : ('<!' | '<?' | '</') -> pushMode(BOGUS);
END_TAG       : '</' TAG_NAME -> pushMode(TAG);
START_TAG     : '<' TAG_NAME -> pushMode(TAG);
TEXT          : ~[<{]+ | '<' | '{';

fragment TAG_NAME : [a-zA-Z] ~[ \t\r\n\f/>]*;

mode BOGUS;
BOGUS_TEXT : ~'>'+ -> type(COMMENT);
BOGUS_END  : '>' -> type(COMMENT), popMode;

mode TAG;
TAG_SPACE     : ([ \t\r\n\f]+ | '/') -> skip;
TAG_END       : '>' -> popMode;
EMPTY_TAG_END : '/>' -> popMode;
EQUALS        : '=' -> mode(BEFORE_VALUE);
NAME          : ~[ \t\r\n\f/>=]+;

mode BEFORE_VALUE;
VALUE_SPACE    : [ \t\r\n\f]+ -> skip;
NO_VALUE       : '>' -> type(TAG_END), popMode;
QUOTED_VALUE   : ('"' ~'"'* '"'? | '\'' ~'\''* '\''?) -> mode(TAG);
UNQUOTED_VALUE : ~[ \t\r\n\f>"'] ~[ \t\r\n\f>]* -> mode(TAG);
