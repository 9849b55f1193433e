" Vim syntax for symbolic TCL source of INTUS terminals. intus-tcl.vim reads it too.
if exists('b:current_syntax')
  finish
endif

syntax case match
syntax sync minlines=50

syntax match intusNumber /\d\+/ contained
syntax match intusField /\$[1-9A-D]\|\u\+\d*/ contained
syntax match intusName /[a-z_][a-z0-9_]*/ contained
syntax match intusTarget /[@%]\@1<=\(\d\+\|[a-z_][a-z0-9_]*\|@\)/ contained
syntax match intusText /'[^']*'\|"[^"]*"/ contained
syntax match intusFill /,\@1<=\('.'\|.\):\@=/ contained
syntax match intusLabel /#[^:]*:/
syntax match intusRemark /!\('[^']*'\|[^:]\)*:/
syntax cluster intusOperands contains=intusNumber,intusField,intusName,intusTarget,intusText,intusComment,intusAddress

syntax region intusOperation matchgroup=intusStatement end=/:/ contains=@intusOperands
      \ start=/[@%]\|AD\|C[0-4]\|DI\|EO\|GR\|KW\|M[1U]\|OR\|P[ST]\|R[DLRS]\|S[BER]\|UN\|W[OR]\|X[AS]\|[ADEIKPRST]/
syntax region intusFilling matchgroup=intusStatement start=/F/ end=/:/ contains=@intusOperands,intusFill

if get(b:, 'intus_records')
  syntax match intusAddress /^[DEI]/
  syntax match intusData /^[JLNOPQRS].*/
else
  syntax match intusComment /;.*/
  " A semicolon can also be the fill character.
  syntax match intusFill /,\@1<=;:\@=/ contained
  syntax region intusCall matchgroup=intusMacro start=/[a-z_][a-z0-9_]*/ end=/:/ contains=@intusOperands
  syntax region intusBlock matchgroup=intusKeyword start=/\<\(if\|elif\|else\|while\|break\|end\)\>/ end=/:/
        \ contains=@intusOperands
  syntax region intusLine matchgroup=intusDirective start=/^\s*\.\l\+/ end=/$/ keepend contains=@intusOperands
  " These words are keywords only after a name and its type.
  syntax match intusAfterType /\(\(^\|\s\)[a-z_]\w*\s\+\S\+\s.*\)\@80<=\<\(text\|digits\|hex\|date\|time\|at\|count\|key\|sorted\|font\)\>/ contained
  syntax region intusLine matchgroup=intusDirective start=/^\s*\.\(var\|table\|picture\)\s\@=/ end=/$/ keepend
        \ contains=@intusOperands,intusAfterType
  syntax region intusRecord matchgroup=intusDirective start=/^\s*\.\(record\|text\)\>/ end=/^\s*\.end\>/
        \ contains=@intusOperands,intusAfterType
endif

highlight default link intusAddress PreProc
highlight default link intusAfterType Keyword
highlight default link intusComment Comment
highlight default link intusData String
highlight default link intusDirective PreProc
highlight default link intusField Type
highlight default link intusFill Character
highlight default link intusKeyword Conditional
highlight default link intusLabel Function
highlight default link intusMacro Macro
highlight default link intusNumber Number
highlight default link intusRemark Comment
highlight default link intusStatement Statement
highlight default link intusTarget Function
highlight default link intusText String

let b:current_syntax = 'intus-tcs'
