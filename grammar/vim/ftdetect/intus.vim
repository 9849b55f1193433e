autocmd BufRead,BufNewFile *.tcs,*.TCS setfiletype intus-tcs
autocmd BufRead,BufNewFile *.scenario setfiletype intus-scenario
" Tcl/Tk has the same extension, so a record file is told by its first line.
autocmd BufRead *.tcl,*.TCL if getline(1) =~# '^[DEI]\([#!]\|[A-Z][A-Z0-9]\=[,:]\)' | set filetype=intus-tcl | endif
