" Vim syntax for the scenario files of tclc.
if exists('b:current_syntax')
  finish
endif

syntax case match

syntax match intusNumber /\<\d\+\(ms\|[smhd]\)\=\>/
syntax match intusField /\<\u\+\d*\>/
syntax match intusText /'[^']*'\|"[^"]*"/
syntax match intusOption /\<\(at\|on\|off\|blinking\|code\|misread\|high\|low\|cut\)\>/
syntax match intusComment /;.*\|\S\@1<!#.*/
syntax match intusKeyword /^\s*\(repeat\|end\)\>/
syntax match intusStep /^\s*\(wait\|ack\|collect\|online\|offline\|time\|station\|press\|type\|badge\|input\|send\|channel\|power\|table\|terminal\)\>/
syntax match intusKeyword /^\s*expect\>\(\s\+no\>\)\=\(\s\+\(display\|row\|picture\|record\|channel\|waiting\|collected\|error\|ignored\)\>\)\=/
syntax region intusFile matchgroup=intusDirective start=/^\s*\(program\|include\|screenshot\)\>/ end=/;\@=\|$/
syntax region intusTest matchgroup=intusKeyword start=/^\s*test\>/ end=/$/

highlight default link intusComment Comment
highlight default link intusDirective PreProc
highlight default link intusField Type
highlight default link intusFile String
highlight default link intusKeyword Conditional
highlight default link intusNumber Number
highlight default link intusOption Keyword
highlight default link intusStep Statement
highlight default link intusTest Function
highlight default link intusText String

let b:current_syntax = 'intus-scenario'
