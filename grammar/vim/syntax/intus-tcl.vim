" Vim syntax for TCL record files of INTUS terminals.
if exists('b:current_syntax')
  finish
endif

let b:intus_records = 1
runtime! syntax/intus-tcs.vim
unlet b:intus_records
let b:current_syntax = 'intus-tcl'
