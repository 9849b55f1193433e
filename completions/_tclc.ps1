
using namespace System.Management.Automation
using namespace System.Management.Automation.Language

Register-ArgumentCompleter -Native -CommandName 'tclc' -ScriptBlock {
    param($wordToComplete, $commandAst, $cursorPosition)

    $commandElements = $commandAst.CommandElements
    $command = @(
        'tclc'
        for ($i = 1; $i -lt $commandElements.Count; $i++) {
            $element = $commandElements[$i]
            if ($element -isnot [StringConstantExpressionAst] -or
                $element.StringConstantType -ne [StringConstantType]::BareWord -or
                $element.Value.StartsWith('-') -or
                $element.Value -eq $wordToComplete) {
                break
        }
        $element.Value
    }) -join ';'

    $completions = @(switch ($command) {
        'tclc' {
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('-V', '-V ', [CompletionResultType]::ParameterName, 'Print version')
            [CompletionResult]::new('--version', '--version', [CompletionResultType]::ParameterName, 'Print version')
            [CompletionResult]::new('build', 'build', [CompletionResultType]::ParameterValue, 'Build a program into the records that a terminal loads, or into an image')
            [CompletionResult]::new('lint', 'lint', [CompletionResultType]::ParameterValue, 'Check a program for syntax errors, run-time errors and likely mistakes')
            [CompletionResult]::new('explain', 'explain', [CompletionResultType]::ParameterValue, 'Explain an error number, an error line, a lint rule, a statement or a field')
            [CompletionResult]::new('fmt', 'fmt', [CompletionResultType]::ParameterValue, 'Format symbolic source')
            [CompletionResult]::new('lsp', 'lsp', [CompletionResultType]::ParameterValue, 'Run the language server for an editor')
            [CompletionResult]::new('dap', 'dap', [CompletionResultType]::ParameterValue, 'Run the debugger for an editor')
            [CompletionResult]::new('xref', 'xref', [CompletionResultType]::ParameterValue, 'Show where each label, field and name is used')
            [CompletionResult]::new('lift', 'lift', [CompletionResultType]::ParameterValue, 'Convert a record file into symbolic source')
            [CompletionResult]::new('flash', 'flash', [CompletionResultType]::ParameterValue, 'Build a program, load it into a terminal, and start it')
            [CompletionResult]::new('info', 'info', [CompletionResultType]::ParameterValue, 'Show a terminal''s model, version, memory, battery and waiting bookings')
            [CompletionResult]::new('drain', 'drain', [CompletionResultType]::ParameterValue, 'Collect a terminal''s bookings into a log')
            [CompletionResult]::new('bookings', 'bookings', [CompletionResultType]::ParameterValue, 'Convert a booking log into CSV or JSON')
            [CompletionResult]::new('table', 'table', [CompletionResultType]::ParameterValue, 'Fill a terminal''s table from a spreadsheet, read it back, or compare the two')
            [CompletionResult]::new('verify', 'verify', [CompletionResultType]::ParameterValue, 'Check that a terminal holds the build of these sources')
            [CompletionResult]::new('rollback', 'rollback', [CompletionResultType]::ParameterValue, 'Load the previous build again, and keep the tables')
            [CompletionResult]::new('probe', 'probe', [CompletionResultType]::ParameterValue, 'Check whether a real terminal behaves as tclc assumes')
            [CompletionResult]::new('config', 'config', [CompletionResultType]::ParameterValue, 'Back up, compare or change a terminal''s set-up')
            [CompletionResult]::new('monitor', 'monitor', [CompletionResultType]::ParameterValue, 'Show what a terminal sends, and send it the records that you type')
            [CompletionResult]::new('ports', 'ports', [CompletionResultType]::ParameterValue, 'List this computer''s serial ports')
            [CompletionResult]::new('sim', 'sim', [CompletionResultType]::ParameterValue, 'Run a simulated terminal, on the screen or for a host to connect to')
            [CompletionResult]::new('test', 'test', [CompletionResultType]::ParameterValue, 'Test a program on the simulator')
            [CompletionResult]::new('inspect', 'inspect', [CompletionResultType]::ParameterValue, 'List the contents of an image, with each statement and its bytecode')
            [CompletionResult]::new('init', 'init', [CompletionResultType]::ParameterValue, 'Create a small working project, with a test')
            [CompletionResult]::new('completions', 'completions', [CompletionResultType]::ParameterValue, 'Print the script that lets a shell complete tclc''s commands and flags')
            [CompletionResult]::new('man', 'man', [CompletionResultType]::ParameterValue, 'Write the man pages')
            [CompletionResult]::new('help', 'help', [CompletionResultType]::ParameterValue, 'Print this message or the help of the given subcommand(s)')
            break
        }
        'tclc;build' {
            [CompletionResult]::new('-o', '-o', [CompletionResultType]::ParameterName, 'The file to write, or - for standard output [default: a file in the directory `build`]')
            [CompletionResult]::new('--output', '--output', [CompletionResultType]::ParameterName, 'The file to write, or - for standard output [default: a file in the directory `build`]')
            [CompletionResult]::new('--emit', '--emit', [CompletionResultType]::ParameterName, 'What to write [default: an image if the output ends in .tcb, otherwise records]')
            [CompletionResult]::new('--map', '--map', [CompletionResultType]::ParameterName, 'Also write a map: the memory used, each label''s number and each variable''s address')
            [CompletionResult]::new('--depfile', '--depfile', [CompletionResultType]::ParameterName, 'Also write a rule for make that lists every file that was read')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How to print errors and warnings')
            [CompletionResult]::new('--project', '--project', [CompletionResultType]::ParameterName, 'The directory that has tclc.toml [default: the current one, or the nearest above it]')
            [CompletionResult]::new('-I', '-I ', [CompletionResultType]::ParameterName, 'Also look for included files in this directory')
            [CompletionResult]::new('-D', '-D ', [CompletionResultType]::ParameterName, 'Set a constant to a number, a ''string'' or "HEX" bytes')
            [CompletionResult]::new('--encoding', '--encoding', [CompletionResultType]::ParameterName, 'How to read files that are not Unicode: windows-1252, cp437, cp850 or raw')
            [CompletionResult]::new('--allow', '--allow', [CompletionResultType]::ParameterName, 'Do not report this lint rule')
            [CompletionResult]::new('--warn', '--warn', [CompletionResultType]::ParameterName, 'Report this lint rule as a warning, even if tclc.toml allows or denies it')
            [CompletionResult]::new('--deny', '--deny', [CompletionResultType]::ParameterName, 'Report this lint rule as an error; `warnings` stands for all rules')
            [CompletionResult]::new('--model', '--model', [CompletionResultType]::ParameterName, 'The model, such as 3100, 5600 or acm40 [default: 5500]')
            [CompletionResult]::new('--tcl-version', '--tcl-version', [CompletionResultType]::ParameterName, 'The terminal''s TCL version [default: 6.70]')
            [CompletionResult]::new('--charset', '--charset', [CompletionResultType]::ParameterName, 'The character set, such as iso646-de or iso8859-15')
            [CompletionResult]::new('--labels', '--labels', [CompletionResultType]::ParameterName, 'The number of labels that the terminal is set up for [default: 1024]')
            [CompletionResult]::new('--memory', '--memory', [CompletionResultType]::ParameterName, 'The size of the battery-backed memory [default: 1024k]')
            [CompletionResult]::new('--tf', '--tf', [CompletionResultType]::ParameterName, 'The size of the table field TF [default: 48k]')
            [CompletionResult]::new('--bookings', '--bookings', [CompletionResultType]::ParameterName, 'The size of the booking buffer $4 [default: 48k]')
            [CompletionResult]::new('--line-bits', '--line-bits', [CompletionResultType]::ParameterName, 'The data bits of the host line: 7 or 8 [default: 8]')
            [CompletionResult]::new('--optimize', '--optimize', [CompletionResultType]::ParameterName, 'Make a record file smaller (symbolic source is always optimized)')
            [CompletionResult]::new('--no-optimize', '--no-optimize', [CompletionResultType]::ParameterName, 'Leave a record file as it is, even if tclc.toml sets `optimize`')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'tclc;lint' {
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How to print errors and warnings')
            [CompletionResult]::new('--project', '--project', [CompletionResultType]::ParameterName, 'The directory that has tclc.toml [default: the current one, or the nearest above it]')
            [CompletionResult]::new('-I', '-I ', [CompletionResultType]::ParameterName, 'Also look for included files in this directory')
            [CompletionResult]::new('-D', '-D ', [CompletionResultType]::ParameterName, 'Set a constant to a number, a ''string'' or "HEX" bytes')
            [CompletionResult]::new('--encoding', '--encoding', [CompletionResultType]::ParameterName, 'How to read files that are not Unicode: windows-1252, cp437, cp850 or raw')
            [CompletionResult]::new('--allow', '--allow', [CompletionResultType]::ParameterName, 'Do not report this lint rule')
            [CompletionResult]::new('--warn', '--warn', [CompletionResultType]::ParameterName, 'Report this lint rule as a warning, even if tclc.toml allows or denies it')
            [CompletionResult]::new('--deny', '--deny', [CompletionResultType]::ParameterName, 'Report this lint rule as an error; `warnings` stands for all rules')
            [CompletionResult]::new('--model', '--model', [CompletionResultType]::ParameterName, 'The model, such as 3100, 5600 or acm40 [default: 5500]')
            [CompletionResult]::new('--tcl-version', '--tcl-version', [CompletionResultType]::ParameterName, 'The terminal''s TCL version [default: 6.70]')
            [CompletionResult]::new('--charset', '--charset', [CompletionResultType]::ParameterName, 'The character set, such as iso646-de or iso8859-15')
            [CompletionResult]::new('--labels', '--labels', [CompletionResultType]::ParameterName, 'The number of labels that the terminal is set up for [default: 1024]')
            [CompletionResult]::new('--memory', '--memory', [CompletionResultType]::ParameterName, 'The size of the battery-backed memory [default: 1024k]')
            [CompletionResult]::new('--tf', '--tf', [CompletionResultType]::ParameterName, 'The size of the table field TF [default: 48k]')
            [CompletionResult]::new('--bookings', '--bookings', [CompletionResultType]::ParameterName, 'The size of the booking buffer $4 [default: 48k]')
            [CompletionResult]::new('--line-bits', '--line-bits', [CompletionResultType]::ParameterName, 'The data bits of the host line: 7 or 8 [default: 8]')
            [CompletionResult]::new('--fix', '--fix', [CompletionResultType]::ParameterName, 'Fix the mistakes that have only one possible correction, in the files themselves')
            [CompletionResult]::new('--optimize', '--optimize', [CompletionResultType]::ParameterName, 'Make a record file smaller (symbolic source is always optimized)')
            [CompletionResult]::new('--no-optimize', '--no-optimize', [CompletionResultType]::ParameterName, 'Leave a record file as it is, even if tclc.toml sets `optimize`')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'tclc;explain' {
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How to print errors and warnings')
            [CompletionResult]::new('--project', '--project', [CompletionResultType]::ParameterName, 'The directory that has tclc.toml [default: the current one, or the nearest above it]')
            [CompletionResult]::new('-I', '-I ', [CompletionResultType]::ParameterName, 'Also look for included files in this directory')
            [CompletionResult]::new('-D', '-D ', [CompletionResultType]::ParameterName, 'Set a constant to a number, a ''string'' or "HEX" bytes')
            [CompletionResult]::new('--encoding', '--encoding', [CompletionResultType]::ParameterName, 'How to read files that are not Unicode: windows-1252, cp437, cp850 or raw')
            [CompletionResult]::new('--allow', '--allow', [CompletionResultType]::ParameterName, 'Do not report this lint rule')
            [CompletionResult]::new('--warn', '--warn', [CompletionResultType]::ParameterName, 'Report this lint rule as a warning, even if tclc.toml allows or denies it')
            [CompletionResult]::new('--deny', '--deny', [CompletionResultType]::ParameterName, 'Report this lint rule as an error; `warnings` stands for all rules')
            [CompletionResult]::new('--model', '--model', [CompletionResultType]::ParameterName, 'The model, such as 3100, 5600 or acm40 [default: 5500]')
            [CompletionResult]::new('--tcl-version', '--tcl-version', [CompletionResultType]::ParameterName, 'The terminal''s TCL version [default: 6.70]')
            [CompletionResult]::new('--charset', '--charset', [CompletionResultType]::ParameterName, 'The character set, such as iso646-de or iso8859-15')
            [CompletionResult]::new('--labels', '--labels', [CompletionResultType]::ParameterName, 'The number of labels that the terminal is set up for [default: 1024]')
            [CompletionResult]::new('--memory', '--memory', [CompletionResultType]::ParameterName, 'The size of the battery-backed memory [default: 1024k]')
            [CompletionResult]::new('--tf', '--tf', [CompletionResultType]::ParameterName, 'The size of the table field TF [default: 48k]')
            [CompletionResult]::new('--bookings', '--bookings', [CompletionResultType]::ParameterName, 'The size of the booking buffer $4 [default: 48k]')
            [CompletionResult]::new('--line-bits', '--line-bits', [CompletionResultType]::ParameterName, 'The data bits of the host line: 7 or 8 [default: 8]')
            [CompletionResult]::new('--optimize', '--optimize', [CompletionResultType]::ParameterName, 'Make a record file smaller (symbolic source is always optimized)')
            [CompletionResult]::new('--no-optimize', '--no-optimize', [CompletionResultType]::ParameterName, 'Leave a record file as it is, even if tclc.toml sets `optimize`')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'tclc;fmt' {
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How to print errors and warnings')
            [CompletionResult]::new('--project', '--project', [CompletionResultType]::ParameterName, 'The directory that has tclc.toml [default: the current one, or the nearest above it]')
            [CompletionResult]::new('-I', '-I ', [CompletionResultType]::ParameterName, 'Also look for included files in this directory')
            [CompletionResult]::new('-D', '-D ', [CompletionResultType]::ParameterName, 'Set a constant to a number, a ''string'' or "HEX" bytes')
            [CompletionResult]::new('--encoding', '--encoding', [CompletionResultType]::ParameterName, 'How to read files that are not Unicode: windows-1252, cp437, cp850 or raw')
            [CompletionResult]::new('--allow', '--allow', [CompletionResultType]::ParameterName, 'Do not report this lint rule')
            [CompletionResult]::new('--warn', '--warn', [CompletionResultType]::ParameterName, 'Report this lint rule as a warning, even if tclc.toml allows or denies it')
            [CompletionResult]::new('--deny', '--deny', [CompletionResultType]::ParameterName, 'Report this lint rule as an error; `warnings` stands for all rules')
            [CompletionResult]::new('--model', '--model', [CompletionResultType]::ParameterName, 'The model, such as 3100, 5600 or acm40 [default: 5500]')
            [CompletionResult]::new('--tcl-version', '--tcl-version', [CompletionResultType]::ParameterName, 'The terminal''s TCL version [default: 6.70]')
            [CompletionResult]::new('--charset', '--charset', [CompletionResultType]::ParameterName, 'The character set, such as iso646-de or iso8859-15')
            [CompletionResult]::new('--labels', '--labels', [CompletionResultType]::ParameterName, 'The number of labels that the terminal is set up for [default: 1024]')
            [CompletionResult]::new('--memory', '--memory', [CompletionResultType]::ParameterName, 'The size of the battery-backed memory [default: 1024k]')
            [CompletionResult]::new('--tf', '--tf', [CompletionResultType]::ParameterName, 'The size of the table field TF [default: 48k]')
            [CompletionResult]::new('--bookings', '--bookings', [CompletionResultType]::ParameterName, 'The size of the booking buffer $4 [default: 48k]')
            [CompletionResult]::new('--line-bits', '--line-bits', [CompletionResultType]::ParameterName, 'The data bits of the host line: 7 or 8 [default: 8]')
            [CompletionResult]::new('--check', '--check', [CompletionResultType]::ParameterName, 'Change nothing; list the files that would change, and exit with 1 if there are any')
            [CompletionResult]::new('--optimize', '--optimize', [CompletionResultType]::ParameterName, 'Make a record file smaller (symbolic source is always optimized)')
            [CompletionResult]::new('--no-optimize', '--no-optimize', [CompletionResultType]::ParameterName, 'Leave a record file as it is, even if tclc.toml sets `optimize`')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'tclc;lsp' {
            [CompletionResult]::new('--stdio', '--stdio', [CompletionResultType]::ParameterName, 'Ignored; accepted because some editors always pass it')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'tclc;dap' {
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'tclc;xref' {
            [CompletionResult]::new('-o', '-o', [CompletionResultType]::ParameterName, 'The file to write, or - for standard output')
            [CompletionResult]::new('--output', '--output', [CompletionResultType]::ParameterName, 'The file to write, or - for standard output')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'The output format [default: from the output''s extension, otherwise text]')
            [CompletionResult]::new('--symbol', '--symbol', [CompletionResultType]::ParameterName, 'Show only this name, label, field address, key, timer (T[5]) or ring buffer')
            [CompletionResult]::new('--project', '--project', [CompletionResultType]::ParameterName, 'The directory that has tclc.toml [default: the current one, or the nearest above it]')
            [CompletionResult]::new('-I', '-I ', [CompletionResultType]::ParameterName, 'Also look for included files in this directory')
            [CompletionResult]::new('-D', '-D ', [CompletionResultType]::ParameterName, 'Set a constant to a number, a ''string'' or "HEX" bytes')
            [CompletionResult]::new('--encoding', '--encoding', [CompletionResultType]::ParameterName, 'How to read files that are not Unicode: windows-1252, cp437, cp850 or raw')
            [CompletionResult]::new('--allow', '--allow', [CompletionResultType]::ParameterName, 'Do not report this lint rule')
            [CompletionResult]::new('--warn', '--warn', [CompletionResultType]::ParameterName, 'Report this lint rule as a warning, even if tclc.toml allows or denies it')
            [CompletionResult]::new('--deny', '--deny', [CompletionResultType]::ParameterName, 'Report this lint rule as an error; `warnings` stands for all rules')
            [CompletionResult]::new('--model', '--model', [CompletionResultType]::ParameterName, 'The model, such as 3100, 5600 or acm40 [default: 5500]')
            [CompletionResult]::new('--tcl-version', '--tcl-version', [CompletionResultType]::ParameterName, 'The terminal''s TCL version [default: 6.70]')
            [CompletionResult]::new('--charset', '--charset', [CompletionResultType]::ParameterName, 'The character set, such as iso646-de or iso8859-15')
            [CompletionResult]::new('--labels', '--labels', [CompletionResultType]::ParameterName, 'The number of labels that the terminal is set up for [default: 1024]')
            [CompletionResult]::new('--memory', '--memory', [CompletionResultType]::ParameterName, 'The size of the battery-backed memory [default: 1024k]')
            [CompletionResult]::new('--tf', '--tf', [CompletionResultType]::ParameterName, 'The size of the table field TF [default: 48k]')
            [CompletionResult]::new('--bookings', '--bookings', [CompletionResultType]::ParameterName, 'The size of the booking buffer $4 [default: 48k]')
            [CompletionResult]::new('--line-bits', '--line-bits', [CompletionResultType]::ParameterName, 'The data bits of the host line: 7 or 8 [default: 8]')
            [CompletionResult]::new('--optimize', '--optimize', [CompletionResultType]::ParameterName, 'Make a record file smaller (symbolic source is always optimized)')
            [CompletionResult]::new('--no-optimize', '--no-optimize', [CompletionResultType]::ParameterName, 'Leave a record file as it is, even if tclc.toml sets `optimize`')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'tclc;lift' {
            [CompletionResult]::new('-o', '-o', [CompletionResultType]::ParameterName, 'The .tcs file to write, or the directory for a new project')
            [CompletionResult]::new('--output', '--output', [CompletionResultType]::ParameterName, 'The .tcs file to write, or the directory for a new project')
            [CompletionResult]::new('--keep', '--keep', [CompletionResultType]::ParameterName, 'Keep the numbers of these labels, because a host jumps to them')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How to print errors and warnings')
            [CompletionResult]::new('--project', '--project', [CompletionResultType]::ParameterName, 'The directory that has tclc.toml [default: the current one, or the nearest above it]')
            [CompletionResult]::new('-I', '-I ', [CompletionResultType]::ParameterName, 'Also look for included files in this directory')
            [CompletionResult]::new('-D', '-D ', [CompletionResultType]::ParameterName, 'Set a constant to a number, a ''string'' or "HEX" bytes')
            [CompletionResult]::new('--encoding', '--encoding', [CompletionResultType]::ParameterName, 'How to read files that are not Unicode: windows-1252, cp437, cp850 or raw')
            [CompletionResult]::new('--allow', '--allow', [CompletionResultType]::ParameterName, 'Do not report this lint rule')
            [CompletionResult]::new('--warn', '--warn', [CompletionResultType]::ParameterName, 'Report this lint rule as a warning, even if tclc.toml allows or denies it')
            [CompletionResult]::new('--deny', '--deny', [CompletionResultType]::ParameterName, 'Report this lint rule as an error; `warnings` stands for all rules')
            [CompletionResult]::new('--model', '--model', [CompletionResultType]::ParameterName, 'The model, such as 3100, 5600 or acm40 [default: 5500]')
            [CompletionResult]::new('--tcl-version', '--tcl-version', [CompletionResultType]::ParameterName, 'The terminal''s TCL version [default: 6.70]')
            [CompletionResult]::new('--charset', '--charset', [CompletionResultType]::ParameterName, 'The character set, such as iso646-de or iso8859-15')
            [CompletionResult]::new('--labels', '--labels', [CompletionResultType]::ParameterName, 'The number of labels that the terminal is set up for [default: 1024]')
            [CompletionResult]::new('--memory', '--memory', [CompletionResultType]::ParameterName, 'The size of the battery-backed memory [default: 1024k]')
            [CompletionResult]::new('--tf', '--tf', [CompletionResultType]::ParameterName, 'The size of the table field TF [default: 48k]')
            [CompletionResult]::new('--bookings', '--bookings', [CompletionResultType]::ParameterName, 'The size of the booking buffer $4 [default: 48k]')
            [CompletionResult]::new('--line-bits', '--line-bits', [CompletionResultType]::ParameterName, 'The data bits of the host line: 7 or 8 [default: 8]')
            [CompletionResult]::new('--keep-numbers', '--keep-numbers', [CompletionResultType]::ParameterName, 'Keep the numbers of all labels, and give them no names')
            [CompletionResult]::new('--optimize', '--optimize', [CompletionResultType]::ParameterName, 'Make a record file smaller (symbolic source is always optimized)')
            [CompletionResult]::new('--no-optimize', '--no-optimize', [CompletionResultType]::ParameterName, 'Leave a record file as it is, even if tclc.toml sets `optimize`')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'tclc;flash' {
            [CompletionResult]::new('--verify', '--verify', [CompletionResultType]::ParameterName, 'How to check that the program has arrived')
            [CompletionResult]::new('--fingerprint', '--fingerprint', [CompletionResultType]::ParameterName, 'The fingerprint that an earlier --verify full has printed; with it, one load is enough')
            [CompletionResult]::new('--from', '--from', [CompletionResultType]::ParameterName, 'The image or source of the program that the terminal holds, if this project has not loaded it')
            [CompletionResult]::new('--keep-tf', '--keep-tf', [CompletionResultType]::ParameterName, 'Keep all variables, not only the tables, and save a copy of TF in this directory')
            [CompletionResult]::new('--drain', '--drain', [CompletionResultType]::ParameterName, 'First collect the waiting bookings into this log')
            [CompletionResult]::new('--to', '--to', [CompletionResultType]::ParameterName, 'The terminal: tcp://HOST[:PORT], telnet://HOST:PORT, serial:PORT, COM3, listen://ADDR:PORT, sim, or a terminal or group from tclc.toml; may be repeated')
            [CompletionResult]::new('--timeout', '--timeout', [CompletionResultType]::ParameterName, 'How long to wait for a connection or an answer [default: 10]')
            [CompletionResult]::new('--retries', '--retries', [CompletionResultType]::ParameterName, 'How many times to try again after a connection or transmission error')
            [CompletionResult]::new('--pace', '--pace', [CompletionResultType]::ParameterName, 'Pause after each record, for an adapter that ignores XOFF')
            [CompletionResult]::new('--baud', '--baud', [CompletionResultType]::ParameterName, 'The speed of a serial line, also of one behind a device server [default: 9600]')
            [CompletionResult]::new('--frame', '--frame', [CompletionResultType]::ParameterName, 'The serial line''s data bits, parity and stop bits [default: 8N1]')
            [CompletionResult]::new('--flow', '--flow', [CompletionResultType]::ParameterName, 'The serial line''s flow control: xonxoff, rtscts or none [default: xonxoff]')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the admin password from this file [default: TCLC_PASSWORD, or a prompt]')
            [CompletionResult]::new('--key-file', '--key-file', [CompletionResultType]::ParameterName, 'Encrypt the link with the key in this file, 32 hex digits [default: TCLC_KEY]')
            [CompletionResult]::new('--passphrase-file', '--passphrase-file', [CompletionResultType]::ParameterName, 'Encrypt the link with the passphrase in this file [default: TCLC_PASSPHRASE]')
            [CompletionResult]::new('--iv', '--iv', [CompletionResultType]::ParameterName, 'The initial vector of the encrypted link [default: all zeros]')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Log each record that is sent or received to this file, or with - to standard error')
            [CompletionResult]::new('-j', '-j', [CompletionResultType]::ParameterName, 'How many terminals to work on at the same time; fewer if the system allows too few open files')
            [CompletionResult]::new('--jobs', '--jobs', [CompletionResultType]::ParameterName, 'How many terminals to work on at the same time; fewer if the system allows too few open files')
            [CompletionResult]::new('--count', '--count', [CompletionResultType]::ParameterName, 'How many terminals to wait for at each listen:// address')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How to print errors and warnings')
            [CompletionResult]::new('--project', '--project', [CompletionResultType]::ParameterName, 'The directory that has tclc.toml [default: the current one, or the nearest above it]')
            [CompletionResult]::new('-I', '-I ', [CompletionResultType]::ParameterName, 'Also look for included files in this directory')
            [CompletionResult]::new('-D', '-D ', [CompletionResultType]::ParameterName, 'Set a constant to a number, a ''string'' or "HEX" bytes')
            [CompletionResult]::new('--encoding', '--encoding', [CompletionResultType]::ParameterName, 'How to read files that are not Unicode: windows-1252, cp437, cp850 or raw')
            [CompletionResult]::new('--allow', '--allow', [CompletionResultType]::ParameterName, 'Do not report this lint rule')
            [CompletionResult]::new('--warn', '--warn', [CompletionResultType]::ParameterName, 'Report this lint rule as a warning, even if tclc.toml allows or denies it')
            [CompletionResult]::new('--deny', '--deny', [CompletionResultType]::ParameterName, 'Report this lint rule as an error; `warnings` stands for all rules')
            [CompletionResult]::new('--model', '--model', [CompletionResultType]::ParameterName, 'The model, such as 3100, 5600 or acm40 [default: 5500]')
            [CompletionResult]::new('--tcl-version', '--tcl-version', [CompletionResultType]::ParameterName, 'The terminal''s TCL version [default: 6.70]')
            [CompletionResult]::new('--charset', '--charset', [CompletionResultType]::ParameterName, 'The character set, such as iso646-de or iso8859-15')
            [CompletionResult]::new('--labels', '--labels', [CompletionResultType]::ParameterName, 'The number of labels that the terminal is set up for [default: 1024]')
            [CompletionResult]::new('--memory', '--memory', [CompletionResultType]::ParameterName, 'The size of the battery-backed memory [default: 1024k]')
            [CompletionResult]::new('--tf', '--tf', [CompletionResultType]::ParameterName, 'The size of the table field TF [default: 48k]')
            [CompletionResult]::new('--bookings', '--bookings', [CompletionResultType]::ParameterName, 'The size of the booking buffer $4 [default: 48k]')
            [CompletionResult]::new('--line-bits', '--line-bits', [CompletionResultType]::ParameterName, 'The data bits of the host line: 7 or 8 [default: 8]')
            [CompletionResult]::new('--if-changed', '--if-changed', [CompletionResultType]::ParameterName, 'Do not load a terminal that already holds this build and set-up')
            [CompletionResult]::new('--eeprom', '--eeprom', [CompletionResultType]::ParameterName, 'Allow E records, which replace the default program in the EEPROM')
            [CompletionResult]::new('--no-check', '--no-check', [CompletionResultType]::ParameterName, 'Do not check that the program fits the terminal''s model, version and memory')
            [CompletionResult]::new('--no-guard', '--no-guard', [CompletionResultType]::ParameterName, 'Load without the guard; a power cut during the load may then start a part of the program')
            [CompletionResult]::new('--no-setup', '--no-setup', [CompletionResultType]::ParameterName, 'Do not apply the project''s [setup]')
            [CompletionResult]::new('--force', '--force', [CompletionResultType]::ParameterName, 'Continue even if a cold start loses bookings, or if the new program has no room for some of the old data')
            [CompletionResult]::new('--change-link', '--change-link', [CompletionResultType]::ParameterName, 'Allow changes to the settings of the connection in use, such as its IP address, baud rate or login')
            [CompletionResult]::new('--set-clock', '--set-clock', [CompletionResultType]::ParameterName, 'Set the terminal''s date and time from this computer''s clock')
            [CompletionResult]::new('--dry-run', '--dry-run', [CompletionResultType]::ParameterName, 'Show what would be done, and change nothing')
            [CompletionResult]::new('--trial', '--trial', [CompletionResultType]::ParameterName, 'Do the first terminal alone, and the others only if that succeeds')
            [CompletionResult]::new('--optimize', '--optimize', [CompletionResultType]::ParameterName, 'Make a record file smaller (symbolic source is always optimized)')
            [CompletionResult]::new('--no-optimize', '--no-optimize', [CompletionResultType]::ParameterName, 'Leave a record file as it is, even if tclc.toml sets `optimize`')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'tclc;info' {
            [CompletionResult]::new('--project', '--project', [CompletionResultType]::ParameterName, 'The directory that has tclc.toml [default: the current one, or the nearest above it]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How to print the result')
            [CompletionResult]::new('--to', '--to', [CompletionResultType]::ParameterName, 'The terminal: tcp://HOST[:PORT], telnet://HOST:PORT, serial:PORT, COM3, listen://ADDR:PORT, sim, or a terminal or group from tclc.toml; may be repeated')
            [CompletionResult]::new('--timeout', '--timeout', [CompletionResultType]::ParameterName, 'How long to wait for a connection or an answer [default: 10]')
            [CompletionResult]::new('--retries', '--retries', [CompletionResultType]::ParameterName, 'How many times to try again after a connection or transmission error')
            [CompletionResult]::new('--pace', '--pace', [CompletionResultType]::ParameterName, 'Pause after each record, for an adapter that ignores XOFF')
            [CompletionResult]::new('--baud', '--baud', [CompletionResultType]::ParameterName, 'The speed of a serial line, also of one behind a device server [default: 9600]')
            [CompletionResult]::new('--frame', '--frame', [CompletionResultType]::ParameterName, 'The serial line''s data bits, parity and stop bits [default: 8N1]')
            [CompletionResult]::new('--flow', '--flow', [CompletionResultType]::ParameterName, 'The serial line''s flow control: xonxoff, rtscts or none [default: xonxoff]')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the admin password from this file [default: TCLC_PASSWORD, or a prompt]')
            [CompletionResult]::new('--key-file', '--key-file', [CompletionResultType]::ParameterName, 'Encrypt the link with the key in this file, 32 hex digits [default: TCLC_KEY]')
            [CompletionResult]::new('--passphrase-file', '--passphrase-file', [CompletionResultType]::ParameterName, 'Encrypt the link with the passphrase in this file [default: TCLC_PASSPHRASE]')
            [CompletionResult]::new('--iv', '--iv', [CompletionResultType]::ParameterName, 'The initial vector of the encrypted link [default: all zeros]')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Log each record that is sent or received to this file, or with - to standard error')
            [CompletionResult]::new('-j', '-j', [CompletionResultType]::ParameterName, 'How many terminals to work on at the same time; fewer if the system allows too few open files')
            [CompletionResult]::new('--jobs', '--jobs', [CompletionResultType]::ParameterName, 'How many terminals to work on at the same time; fewer if the system allows too few open files')
            [CompletionResult]::new('--count', '--count', [CompletionResultType]::ParameterName, 'How many terminals to wait for at each listen:// address')
            [CompletionResult]::new('--trial', '--trial', [CompletionResultType]::ParameterName, 'Do the first terminal alone, and the others only if that succeeds')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'tclc;drain' {
            [CompletionResult]::new('--project', '--project', [CompletionResultType]::ParameterName, 'The directory that has tclc.toml [default: the current one, or the nearest above it]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How to print the result')
            [CompletionResult]::new('--to', '--to', [CompletionResultType]::ParameterName, 'The terminal: tcp://HOST[:PORT], telnet://HOST:PORT, serial:PORT, COM3, listen://ADDR:PORT, sim, or a terminal or group from tclc.toml; may be repeated')
            [CompletionResult]::new('--timeout', '--timeout', [CompletionResultType]::ParameterName, 'How long to wait for a connection or an answer [default: 10]')
            [CompletionResult]::new('--retries', '--retries', [CompletionResultType]::ParameterName, 'How many times to try again after a connection or transmission error')
            [CompletionResult]::new('--pace', '--pace', [CompletionResultType]::ParameterName, 'Pause after each record, for an adapter that ignores XOFF')
            [CompletionResult]::new('--baud', '--baud', [CompletionResultType]::ParameterName, 'The speed of a serial line, also of one behind a device server [default: 9600]')
            [CompletionResult]::new('--frame', '--frame', [CompletionResultType]::ParameterName, 'The serial line''s data bits, parity and stop bits [default: 8N1]')
            [CompletionResult]::new('--flow', '--flow', [CompletionResultType]::ParameterName, 'The serial line''s flow control: xonxoff, rtscts or none [default: xonxoff]')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the admin password from this file [default: TCLC_PASSWORD, or a prompt]')
            [CompletionResult]::new('--key-file', '--key-file', [CompletionResultType]::ParameterName, 'Encrypt the link with the key in this file, 32 hex digits [default: TCLC_KEY]')
            [CompletionResult]::new('--passphrase-file', '--passphrase-file', [CompletionResultType]::ParameterName, 'Encrypt the link with the passphrase in this file [default: TCLC_PASSPHRASE]')
            [CompletionResult]::new('--iv', '--iv', [CompletionResultType]::ParameterName, 'The initial vector of the encrypted link [default: all zeros]')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Log each record that is sent or received to this file, or with - to standard error')
            [CompletionResult]::new('-j', '-j', [CompletionResultType]::ParameterName, 'How many terminals to work on at the same time; fewer if the system allows too few open files')
            [CompletionResult]::new('--jobs', '--jobs', [CompletionResultType]::ParameterName, 'How many terminals to work on at the same time; fewer if the system allows too few open files')
            [CompletionResult]::new('--count', '--count', [CompletionResultType]::ParameterName, 'How many terminals to wait for at each listen:// address')
            [CompletionResult]::new('--follow', '--follow', [CompletionResultType]::ParameterName, 'Keep collecting until Ctrl-C or SIGTERM, and connect again after an outage')
            [CompletionResult]::new('--set-clock', '--set-clock', [CompletionResultType]::ParameterName, 'Set each terminal''s date and time from this computer''s clock; with --follow, every hour')
            [CompletionResult]::new('--trial', '--trial', [CompletionResultType]::ParameterName, 'Do the first terminal alone, and the others only if that succeeds')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'tclc;bookings' {
            [CompletionResult]::new('-o', '-o', [CompletionResultType]::ParameterName, 'The file to write, or - for standard output')
            [CompletionResult]::new('--output', '--output', [CompletionResultType]::ParameterName, 'The file to write, or - for standard output')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How to write the rows [default: json if the output ends in .json, otherwise csv]')
            [CompletionResult]::new('--project', '--project', [CompletionResultType]::ParameterName, 'The directory that has tclc.toml [default: the current one, or the nearest above it]')
            [CompletionResult]::new('-I', '-I ', [CompletionResultType]::ParameterName, 'Also look for included files in this directory')
            [CompletionResult]::new('-D', '-D ', [CompletionResultType]::ParameterName, 'Set a constant to a number, a ''string'' or "HEX" bytes')
            [CompletionResult]::new('--encoding', '--encoding', [CompletionResultType]::ParameterName, 'How to read files that are not Unicode: windows-1252, cp437, cp850 or raw')
            [CompletionResult]::new('--allow', '--allow', [CompletionResultType]::ParameterName, 'Do not report this lint rule')
            [CompletionResult]::new('--warn', '--warn', [CompletionResultType]::ParameterName, 'Report this lint rule as a warning, even if tclc.toml allows or denies it')
            [CompletionResult]::new('--deny', '--deny', [CompletionResultType]::ParameterName, 'Report this lint rule as an error; `warnings` stands for all rules')
            [CompletionResult]::new('--model', '--model', [CompletionResultType]::ParameterName, 'The model, such as 3100, 5600 or acm40 [default: 5500]')
            [CompletionResult]::new('--tcl-version', '--tcl-version', [CompletionResultType]::ParameterName, 'The terminal''s TCL version [default: 6.70]')
            [CompletionResult]::new('--charset', '--charset', [CompletionResultType]::ParameterName, 'The character set, such as iso646-de or iso8859-15')
            [CompletionResult]::new('--labels', '--labels', [CompletionResultType]::ParameterName, 'The number of labels that the terminal is set up for [default: 1024]')
            [CompletionResult]::new('--memory', '--memory', [CompletionResultType]::ParameterName, 'The size of the battery-backed memory [default: 1024k]')
            [CompletionResult]::new('--tf', '--tf', [CompletionResultType]::ParameterName, 'The size of the table field TF [default: 48k]')
            [CompletionResult]::new('--bookings', '--bookings', [CompletionResultType]::ParameterName, 'The size of the booking buffer $4 [default: 48k]')
            [CompletionResult]::new('--line-bits', '--line-bits', [CompletionResultType]::ParameterName, 'The data bits of the host line: 7 or 8 [default: 8]')
            [CompletionResult]::new('--optimize', '--optimize', [CompletionResultType]::ParameterName, 'Make a record file smaller (symbolic source is always optimized)')
            [CompletionResult]::new('--no-optimize', '--no-optimize', [CompletionResultType]::ParameterName, 'Leave a record file as it is, even if tclc.toml sets `optimize`')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'tclc;table' {
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('put', 'put', [CompletionResultType]::ParameterValue, 'Replace the rows of a terminal''s table with those of a CSV, XLSX or JSON file')
            [CompletionResult]::new('get', 'get', [CompletionResultType]::ParameterValue, 'Read a table from a terminal, and write it as CSV or JSON')
            [CompletionResult]::new('diff', 'diff', [CompletionResultType]::ParameterValue, 'Compare a terminal''s table with a file, and exit with 1 if they differ')
            [CompletionResult]::new('help', 'help', [CompletionResultType]::ParameterValue, 'Print this message or the help of the given subcommand(s)')
            break
        }
        'tclc;table;put' {
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How to print the result')
            [CompletionResult]::new('--to', '--to', [CompletionResultType]::ParameterName, 'The terminal: tcp://HOST[:PORT], telnet://HOST:PORT, serial:PORT, COM3, listen://ADDR:PORT, sim, or a terminal or group from tclc.toml; may be repeated')
            [CompletionResult]::new('--timeout', '--timeout', [CompletionResultType]::ParameterName, 'How long to wait for a connection or an answer [default: 10]')
            [CompletionResult]::new('--retries', '--retries', [CompletionResultType]::ParameterName, 'How many times to try again after a connection or transmission error')
            [CompletionResult]::new('--pace', '--pace', [CompletionResultType]::ParameterName, 'Pause after each record, for an adapter that ignores XOFF')
            [CompletionResult]::new('--baud', '--baud', [CompletionResultType]::ParameterName, 'The speed of a serial line, also of one behind a device server [default: 9600]')
            [CompletionResult]::new('--frame', '--frame', [CompletionResultType]::ParameterName, 'The serial line''s data bits, parity and stop bits [default: 8N1]')
            [CompletionResult]::new('--flow', '--flow', [CompletionResultType]::ParameterName, 'The serial line''s flow control: xonxoff, rtscts or none [default: xonxoff]')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the admin password from this file [default: TCLC_PASSWORD, or a prompt]')
            [CompletionResult]::new('--key-file', '--key-file', [CompletionResultType]::ParameterName, 'Encrypt the link with the key in this file, 32 hex digits [default: TCLC_KEY]')
            [CompletionResult]::new('--passphrase-file', '--passphrase-file', [CompletionResultType]::ParameterName, 'Encrypt the link with the passphrase in this file [default: TCLC_PASSPHRASE]')
            [CompletionResult]::new('--iv', '--iv', [CompletionResultType]::ParameterName, 'The initial vector of the encrypted link [default: all zeros]')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Log each record that is sent or received to this file, or with - to standard error')
            [CompletionResult]::new('-j', '-j', [CompletionResultType]::ParameterName, 'How many terminals to work on at the same time; fewer if the system allows too few open files')
            [CompletionResult]::new('--jobs', '--jobs', [CompletionResultType]::ParameterName, 'How many terminals to work on at the same time; fewer if the system allows too few open files')
            [CompletionResult]::new('--count', '--count', [CompletionResultType]::ParameterName, 'How many terminals to wait for at each listen:// address')
            [CompletionResult]::new('--project', '--project', [CompletionResultType]::ParameterName, 'The directory that has tclc.toml [default: the current one, or the nearest above it]')
            [CompletionResult]::new('-I', '-I ', [CompletionResultType]::ParameterName, 'Also look for included files in this directory')
            [CompletionResult]::new('-D', '-D ', [CompletionResultType]::ParameterName, 'Set a constant to a number, a ''string'' or "HEX" bytes')
            [CompletionResult]::new('--encoding', '--encoding', [CompletionResultType]::ParameterName, 'How to read files that are not Unicode: windows-1252, cp437, cp850 or raw')
            [CompletionResult]::new('--allow', '--allow', [CompletionResultType]::ParameterName, 'Do not report this lint rule')
            [CompletionResult]::new('--warn', '--warn', [CompletionResultType]::ParameterName, 'Report this lint rule as a warning, even if tclc.toml allows or denies it')
            [CompletionResult]::new('--deny', '--deny', [CompletionResultType]::ParameterName, 'Report this lint rule as an error; `warnings` stands for all rules')
            [CompletionResult]::new('--model', '--model', [CompletionResultType]::ParameterName, 'The model, such as 3100, 5600 or acm40 [default: 5500]')
            [CompletionResult]::new('--tcl-version', '--tcl-version', [CompletionResultType]::ParameterName, 'The terminal''s TCL version [default: 6.70]')
            [CompletionResult]::new('--charset', '--charset', [CompletionResultType]::ParameterName, 'The character set, such as iso646-de or iso8859-15')
            [CompletionResult]::new('--labels', '--labels', [CompletionResultType]::ParameterName, 'The number of labels that the terminal is set up for [default: 1024]')
            [CompletionResult]::new('--memory', '--memory', [CompletionResultType]::ParameterName, 'The size of the battery-backed memory [default: 1024k]')
            [CompletionResult]::new('--tf', '--tf', [CompletionResultType]::ParameterName, 'The size of the table field TF [default: 48k]')
            [CompletionResult]::new('--bookings', '--bookings', [CompletionResultType]::ParameterName, 'The size of the booking buffer $4 [default: 48k]')
            [CompletionResult]::new('--line-bits', '--line-bits', [CompletionResultType]::ParameterName, 'The data bits of the host line: 7 or 8 [default: 8]')
            [CompletionResult]::new('--force', '--force', [CompletionResultType]::ParameterName, 'Allow a file without rows, which empties the table')
            [CompletionResult]::new('--dry-run', '--dry-run', [CompletionResultType]::ParameterName, 'Show the rows that differ, and change nothing')
            [CompletionResult]::new('--trust-layout', '--trust-layout', [CompletionResultType]::ParameterName, 'Assume that the terminal runs this program if its build is unknown, as after a load by another tool')
            [CompletionResult]::new('--trial', '--trial', [CompletionResultType]::ParameterName, 'Do the first terminal alone, and the others only if that succeeds')
            [CompletionResult]::new('--optimize', '--optimize', [CompletionResultType]::ParameterName, 'Make a record file smaller (symbolic source is always optimized)')
            [CompletionResult]::new('--no-optimize', '--no-optimize', [CompletionResultType]::ParameterName, 'Leave a record file as it is, even if tclc.toml sets `optimize`')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'tclc;table;get' {
            [CompletionResult]::new('-o', '-o', [CompletionResultType]::ParameterName, 'The file to write, or - for standard output')
            [CompletionResult]::new('--output', '--output', [CompletionResultType]::ParameterName, 'The file to write, or - for standard output')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How to write the rows [default: json if the output ends in .json, otherwise csv]')
            [CompletionResult]::new('--to', '--to', [CompletionResultType]::ParameterName, 'The terminal: tcp://HOST[:PORT], telnet://HOST:PORT, serial:PORT, COM3, listen://ADDR:PORT, sim, or a terminal or group from tclc.toml; may be repeated')
            [CompletionResult]::new('--timeout', '--timeout', [CompletionResultType]::ParameterName, 'How long to wait for a connection or an answer [default: 10]')
            [CompletionResult]::new('--retries', '--retries', [CompletionResultType]::ParameterName, 'How many times to try again after a connection or transmission error')
            [CompletionResult]::new('--pace', '--pace', [CompletionResultType]::ParameterName, 'Pause after each record, for an adapter that ignores XOFF')
            [CompletionResult]::new('--baud', '--baud', [CompletionResultType]::ParameterName, 'The speed of a serial line, also of one behind a device server [default: 9600]')
            [CompletionResult]::new('--frame', '--frame', [CompletionResultType]::ParameterName, 'The serial line''s data bits, parity and stop bits [default: 8N1]')
            [CompletionResult]::new('--flow', '--flow', [CompletionResultType]::ParameterName, 'The serial line''s flow control: xonxoff, rtscts or none [default: xonxoff]')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the admin password from this file [default: TCLC_PASSWORD, or a prompt]')
            [CompletionResult]::new('--key-file', '--key-file', [CompletionResultType]::ParameterName, 'Encrypt the link with the key in this file, 32 hex digits [default: TCLC_KEY]')
            [CompletionResult]::new('--passphrase-file', '--passphrase-file', [CompletionResultType]::ParameterName, 'Encrypt the link with the passphrase in this file [default: TCLC_PASSPHRASE]')
            [CompletionResult]::new('--iv', '--iv', [CompletionResultType]::ParameterName, 'The initial vector of the encrypted link [default: all zeros]')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Log each record that is sent or received to this file, or with - to standard error')
            [CompletionResult]::new('-j', '-j', [CompletionResultType]::ParameterName, 'How many terminals to work on at the same time; fewer if the system allows too few open files')
            [CompletionResult]::new('--jobs', '--jobs', [CompletionResultType]::ParameterName, 'How many terminals to work on at the same time; fewer if the system allows too few open files')
            [CompletionResult]::new('--count', '--count', [CompletionResultType]::ParameterName, 'How many terminals to wait for at each listen:// address')
            [CompletionResult]::new('--project', '--project', [CompletionResultType]::ParameterName, 'The directory that has tclc.toml [default: the current one, or the nearest above it]')
            [CompletionResult]::new('-I', '-I ', [CompletionResultType]::ParameterName, 'Also look for included files in this directory')
            [CompletionResult]::new('-D', '-D ', [CompletionResultType]::ParameterName, 'Set a constant to a number, a ''string'' or "HEX" bytes')
            [CompletionResult]::new('--encoding', '--encoding', [CompletionResultType]::ParameterName, 'How to read files that are not Unicode: windows-1252, cp437, cp850 or raw')
            [CompletionResult]::new('--allow', '--allow', [CompletionResultType]::ParameterName, 'Do not report this lint rule')
            [CompletionResult]::new('--warn', '--warn', [CompletionResultType]::ParameterName, 'Report this lint rule as a warning, even if tclc.toml allows or denies it')
            [CompletionResult]::new('--deny', '--deny', [CompletionResultType]::ParameterName, 'Report this lint rule as an error; `warnings` stands for all rules')
            [CompletionResult]::new('--model', '--model', [CompletionResultType]::ParameterName, 'The model, such as 3100, 5600 or acm40 [default: 5500]')
            [CompletionResult]::new('--tcl-version', '--tcl-version', [CompletionResultType]::ParameterName, 'The terminal''s TCL version [default: 6.70]')
            [CompletionResult]::new('--charset', '--charset', [CompletionResultType]::ParameterName, 'The character set, such as iso646-de or iso8859-15')
            [CompletionResult]::new('--labels', '--labels', [CompletionResultType]::ParameterName, 'The number of labels that the terminal is set up for [default: 1024]')
            [CompletionResult]::new('--memory', '--memory', [CompletionResultType]::ParameterName, 'The size of the battery-backed memory [default: 1024k]')
            [CompletionResult]::new('--tf', '--tf', [CompletionResultType]::ParameterName, 'The size of the table field TF [default: 48k]')
            [CompletionResult]::new('--bookings', '--bookings', [CompletionResultType]::ParameterName, 'The size of the booking buffer $4 [default: 48k]')
            [CompletionResult]::new('--line-bits', '--line-bits', [CompletionResultType]::ParameterName, 'The data bits of the host line: 7 or 8 [default: 8]')
            [CompletionResult]::new('--trust-layout', '--trust-layout', [CompletionResultType]::ParameterName, 'Assume that the terminal runs this program if its build is unknown, as after a load by another tool')
            [CompletionResult]::new('--trial', '--trial', [CompletionResultType]::ParameterName, 'Do the first terminal alone, and the others only if that succeeds')
            [CompletionResult]::new('--optimize', '--optimize', [CompletionResultType]::ParameterName, 'Make a record file smaller (symbolic source is always optimized)')
            [CompletionResult]::new('--no-optimize', '--no-optimize', [CompletionResultType]::ParameterName, 'Leave a record file as it is, even if tclc.toml sets `optimize`')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'tclc;table;diff' {
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How to print the result')
            [CompletionResult]::new('--to', '--to', [CompletionResultType]::ParameterName, 'The terminal: tcp://HOST[:PORT], telnet://HOST:PORT, serial:PORT, COM3, listen://ADDR:PORT, sim, or a terminal or group from tclc.toml; may be repeated')
            [CompletionResult]::new('--timeout', '--timeout', [CompletionResultType]::ParameterName, 'How long to wait for a connection or an answer [default: 10]')
            [CompletionResult]::new('--retries', '--retries', [CompletionResultType]::ParameterName, 'How many times to try again after a connection or transmission error')
            [CompletionResult]::new('--pace', '--pace', [CompletionResultType]::ParameterName, 'Pause after each record, for an adapter that ignores XOFF')
            [CompletionResult]::new('--baud', '--baud', [CompletionResultType]::ParameterName, 'The speed of a serial line, also of one behind a device server [default: 9600]')
            [CompletionResult]::new('--frame', '--frame', [CompletionResultType]::ParameterName, 'The serial line''s data bits, parity and stop bits [default: 8N1]')
            [CompletionResult]::new('--flow', '--flow', [CompletionResultType]::ParameterName, 'The serial line''s flow control: xonxoff, rtscts or none [default: xonxoff]')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the admin password from this file [default: TCLC_PASSWORD, or a prompt]')
            [CompletionResult]::new('--key-file', '--key-file', [CompletionResultType]::ParameterName, 'Encrypt the link with the key in this file, 32 hex digits [default: TCLC_KEY]')
            [CompletionResult]::new('--passphrase-file', '--passphrase-file', [CompletionResultType]::ParameterName, 'Encrypt the link with the passphrase in this file [default: TCLC_PASSPHRASE]')
            [CompletionResult]::new('--iv', '--iv', [CompletionResultType]::ParameterName, 'The initial vector of the encrypted link [default: all zeros]')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Log each record that is sent or received to this file, or with - to standard error')
            [CompletionResult]::new('-j', '-j', [CompletionResultType]::ParameterName, 'How many terminals to work on at the same time; fewer if the system allows too few open files')
            [CompletionResult]::new('--jobs', '--jobs', [CompletionResultType]::ParameterName, 'How many terminals to work on at the same time; fewer if the system allows too few open files')
            [CompletionResult]::new('--count', '--count', [CompletionResultType]::ParameterName, 'How many terminals to wait for at each listen:// address')
            [CompletionResult]::new('--project', '--project', [CompletionResultType]::ParameterName, 'The directory that has tclc.toml [default: the current one, or the nearest above it]')
            [CompletionResult]::new('-I', '-I ', [CompletionResultType]::ParameterName, 'Also look for included files in this directory')
            [CompletionResult]::new('-D', '-D ', [CompletionResultType]::ParameterName, 'Set a constant to a number, a ''string'' or "HEX" bytes')
            [CompletionResult]::new('--encoding', '--encoding', [CompletionResultType]::ParameterName, 'How to read files that are not Unicode: windows-1252, cp437, cp850 or raw')
            [CompletionResult]::new('--allow', '--allow', [CompletionResultType]::ParameterName, 'Do not report this lint rule')
            [CompletionResult]::new('--warn', '--warn', [CompletionResultType]::ParameterName, 'Report this lint rule as a warning, even if tclc.toml allows or denies it')
            [CompletionResult]::new('--deny', '--deny', [CompletionResultType]::ParameterName, 'Report this lint rule as an error; `warnings` stands for all rules')
            [CompletionResult]::new('--model', '--model', [CompletionResultType]::ParameterName, 'The model, such as 3100, 5600 or acm40 [default: 5500]')
            [CompletionResult]::new('--tcl-version', '--tcl-version', [CompletionResultType]::ParameterName, 'The terminal''s TCL version [default: 6.70]')
            [CompletionResult]::new('--charset', '--charset', [CompletionResultType]::ParameterName, 'The character set, such as iso646-de or iso8859-15')
            [CompletionResult]::new('--labels', '--labels', [CompletionResultType]::ParameterName, 'The number of labels that the terminal is set up for [default: 1024]')
            [CompletionResult]::new('--memory', '--memory', [CompletionResultType]::ParameterName, 'The size of the battery-backed memory [default: 1024k]')
            [CompletionResult]::new('--tf', '--tf', [CompletionResultType]::ParameterName, 'The size of the table field TF [default: 48k]')
            [CompletionResult]::new('--bookings', '--bookings', [CompletionResultType]::ParameterName, 'The size of the booking buffer $4 [default: 48k]')
            [CompletionResult]::new('--line-bits', '--line-bits', [CompletionResultType]::ParameterName, 'The data bits of the host line: 7 or 8 [default: 8]')
            [CompletionResult]::new('--trust-layout', '--trust-layout', [CompletionResultType]::ParameterName, 'Assume that the terminal runs this program if its build is unknown, as after a load by another tool')
            [CompletionResult]::new('--trial', '--trial', [CompletionResultType]::ParameterName, 'Do the first terminal alone, and the others only if that succeeds')
            [CompletionResult]::new('--optimize', '--optimize', [CompletionResultType]::ParameterName, 'Make a record file smaller (symbolic source is always optimized)')
            [CompletionResult]::new('--no-optimize', '--no-optimize', [CompletionResultType]::ParameterName, 'Leave a record file as it is, even if tclc.toml sets `optimize`')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'tclc;table;help' {
            [CompletionResult]::new('put', 'put', [CompletionResultType]::ParameterValue, 'Replace the rows of a terminal''s table with those of a CSV, XLSX or JSON file')
            [CompletionResult]::new('get', 'get', [CompletionResultType]::ParameterValue, 'Read a table from a terminal, and write it as CSV or JSON')
            [CompletionResult]::new('diff', 'diff', [CompletionResultType]::ParameterValue, 'Compare a terminal''s table with a file, and exit with 1 if they differ')
            [CompletionResult]::new('help', 'help', [CompletionResultType]::ParameterValue, 'Print this message or the help of the given subcommand(s)')
            break
        }
        'tclc;table;help;put' {
            break
        }
        'tclc;table;help;get' {
            break
        }
        'tclc;table;help;diff' {
            break
        }
        'tclc;table;help;help' {
            break
        }
        'tclc;verify' {
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How to print the result')
            [CompletionResult]::new('--to', '--to', [CompletionResultType]::ParameterName, 'The terminal: tcp://HOST[:PORT], telnet://HOST:PORT, serial:PORT, COM3, listen://ADDR:PORT, sim, or a terminal or group from tclc.toml; may be repeated')
            [CompletionResult]::new('--timeout', '--timeout', [CompletionResultType]::ParameterName, 'How long to wait for a connection or an answer [default: 10]')
            [CompletionResult]::new('--retries', '--retries', [CompletionResultType]::ParameterName, 'How many times to try again after a connection or transmission error')
            [CompletionResult]::new('--pace', '--pace', [CompletionResultType]::ParameterName, 'Pause after each record, for an adapter that ignores XOFF')
            [CompletionResult]::new('--baud', '--baud', [CompletionResultType]::ParameterName, 'The speed of a serial line, also of one behind a device server [default: 9600]')
            [CompletionResult]::new('--frame', '--frame', [CompletionResultType]::ParameterName, 'The serial line''s data bits, parity and stop bits [default: 8N1]')
            [CompletionResult]::new('--flow', '--flow', [CompletionResultType]::ParameterName, 'The serial line''s flow control: xonxoff, rtscts or none [default: xonxoff]')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the admin password from this file [default: TCLC_PASSWORD, or a prompt]')
            [CompletionResult]::new('--key-file', '--key-file', [CompletionResultType]::ParameterName, 'Encrypt the link with the key in this file, 32 hex digits [default: TCLC_KEY]')
            [CompletionResult]::new('--passphrase-file', '--passphrase-file', [CompletionResultType]::ParameterName, 'Encrypt the link with the passphrase in this file [default: TCLC_PASSPHRASE]')
            [CompletionResult]::new('--iv', '--iv', [CompletionResultType]::ParameterName, 'The initial vector of the encrypted link [default: all zeros]')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Log each record that is sent or received to this file, or with - to standard error')
            [CompletionResult]::new('-j', '-j', [CompletionResultType]::ParameterName, 'How many terminals to work on at the same time; fewer if the system allows too few open files')
            [CompletionResult]::new('--jobs', '--jobs', [CompletionResultType]::ParameterName, 'How many terminals to work on at the same time; fewer if the system allows too few open files')
            [CompletionResult]::new('--count', '--count', [CompletionResultType]::ParameterName, 'How many terminals to wait for at each listen:// address')
            [CompletionResult]::new('--project', '--project', [CompletionResultType]::ParameterName, 'The directory that has tclc.toml [default: the current one, or the nearest above it]')
            [CompletionResult]::new('-I', '-I ', [CompletionResultType]::ParameterName, 'Also look for included files in this directory')
            [CompletionResult]::new('-D', '-D ', [CompletionResultType]::ParameterName, 'Set a constant to a number, a ''string'' or "HEX" bytes')
            [CompletionResult]::new('--encoding', '--encoding', [CompletionResultType]::ParameterName, 'How to read files that are not Unicode: windows-1252, cp437, cp850 or raw')
            [CompletionResult]::new('--allow', '--allow', [CompletionResultType]::ParameterName, 'Do not report this lint rule')
            [CompletionResult]::new('--warn', '--warn', [CompletionResultType]::ParameterName, 'Report this lint rule as a warning, even if tclc.toml allows or denies it')
            [CompletionResult]::new('--deny', '--deny', [CompletionResultType]::ParameterName, 'Report this lint rule as an error; `warnings` stands for all rules')
            [CompletionResult]::new('--model', '--model', [CompletionResultType]::ParameterName, 'The model, such as 3100, 5600 or acm40 [default: 5500]')
            [CompletionResult]::new('--tcl-version', '--tcl-version', [CompletionResultType]::ParameterName, 'The terminal''s TCL version [default: 6.70]')
            [CompletionResult]::new('--charset', '--charset', [CompletionResultType]::ParameterName, 'The character set, such as iso646-de or iso8859-15')
            [CompletionResult]::new('--labels', '--labels', [CompletionResultType]::ParameterName, 'The number of labels that the terminal is set up for [default: 1024]')
            [CompletionResult]::new('--memory', '--memory', [CompletionResultType]::ParameterName, 'The size of the battery-backed memory [default: 1024k]')
            [CompletionResult]::new('--tf', '--tf', [CompletionResultType]::ParameterName, 'The size of the table field TF [default: 48k]')
            [CompletionResult]::new('--bookings', '--bookings', [CompletionResultType]::ParameterName, 'The size of the booking buffer $4 [default: 48k]')
            [CompletionResult]::new('--line-bits', '--line-bits', [CompletionResultType]::ParameterName, 'The data bits of the host line: 7 or 8 [default: 8]')
            [CompletionResult]::new('--trial', '--trial', [CompletionResultType]::ParameterName, 'Do the first terminal alone, and the others only if that succeeds')
            [CompletionResult]::new('--optimize', '--optimize', [CompletionResultType]::ParameterName, 'Make a record file smaller (symbolic source is always optimized)')
            [CompletionResult]::new('--no-optimize', '--no-optimize', [CompletionResultType]::ParameterName, 'Leave a record file as it is, even if tclc.toml sets `optimize`')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'tclc;rollback' {
            [CompletionResult]::new('--keep-tf', '--keep-tf', [CompletionResultType]::ParameterName, 'Keep all variables, not only the tables, and save a copy of TF in this directory [default: as in the load that is undone]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How to print the result')
            [CompletionResult]::new('--drain', '--drain', [CompletionResultType]::ParameterName, 'First collect the waiting bookings into this log')
            [CompletionResult]::new('--to', '--to', [CompletionResultType]::ParameterName, 'The terminal: tcp://HOST[:PORT], telnet://HOST:PORT, serial:PORT, COM3, listen://ADDR:PORT, sim, or a terminal or group from tclc.toml; may be repeated')
            [CompletionResult]::new('--timeout', '--timeout', [CompletionResultType]::ParameterName, 'How long to wait for a connection or an answer [default: 10]')
            [CompletionResult]::new('--retries', '--retries', [CompletionResultType]::ParameterName, 'How many times to try again after a connection or transmission error')
            [CompletionResult]::new('--pace', '--pace', [CompletionResultType]::ParameterName, 'Pause after each record, for an adapter that ignores XOFF')
            [CompletionResult]::new('--baud', '--baud', [CompletionResultType]::ParameterName, 'The speed of a serial line, also of one behind a device server [default: 9600]')
            [CompletionResult]::new('--frame', '--frame', [CompletionResultType]::ParameterName, 'The serial line''s data bits, parity and stop bits [default: 8N1]')
            [CompletionResult]::new('--flow', '--flow', [CompletionResultType]::ParameterName, 'The serial line''s flow control: xonxoff, rtscts or none [default: xonxoff]')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the admin password from this file [default: TCLC_PASSWORD, or a prompt]')
            [CompletionResult]::new('--key-file', '--key-file', [CompletionResultType]::ParameterName, 'Encrypt the link with the key in this file, 32 hex digits [default: TCLC_KEY]')
            [CompletionResult]::new('--passphrase-file', '--passphrase-file', [CompletionResultType]::ParameterName, 'Encrypt the link with the passphrase in this file [default: TCLC_PASSPHRASE]')
            [CompletionResult]::new('--iv', '--iv', [CompletionResultType]::ParameterName, 'The initial vector of the encrypted link [default: all zeros]')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Log each record that is sent or received to this file, or with - to standard error')
            [CompletionResult]::new('-j', '-j', [CompletionResultType]::ParameterName, 'How many terminals to work on at the same time; fewer if the system allows too few open files')
            [CompletionResult]::new('--jobs', '--jobs', [CompletionResultType]::ParameterName, 'How many terminals to work on at the same time; fewer if the system allows too few open files')
            [CompletionResult]::new('--count', '--count', [CompletionResultType]::ParameterName, 'How many terminals to wait for at each listen:// address')
            [CompletionResult]::new('--project', '--project', [CompletionResultType]::ParameterName, 'The directory that has tclc.toml [default: the current one, or the nearest above it]')
            [CompletionResult]::new('-I', '-I ', [CompletionResultType]::ParameterName, 'Also look for included files in this directory')
            [CompletionResult]::new('-D', '-D ', [CompletionResultType]::ParameterName, 'Set a constant to a number, a ''string'' or "HEX" bytes')
            [CompletionResult]::new('--encoding', '--encoding', [CompletionResultType]::ParameterName, 'How to read files that are not Unicode: windows-1252, cp437, cp850 or raw')
            [CompletionResult]::new('--allow', '--allow', [CompletionResultType]::ParameterName, 'Do not report this lint rule')
            [CompletionResult]::new('--warn', '--warn', [CompletionResultType]::ParameterName, 'Report this lint rule as a warning, even if tclc.toml allows or denies it')
            [CompletionResult]::new('--deny', '--deny', [CompletionResultType]::ParameterName, 'Report this lint rule as an error; `warnings` stands for all rules')
            [CompletionResult]::new('--model', '--model', [CompletionResultType]::ParameterName, 'The model, such as 3100, 5600 or acm40 [default: 5500]')
            [CompletionResult]::new('--tcl-version', '--tcl-version', [CompletionResultType]::ParameterName, 'The terminal''s TCL version [default: 6.70]')
            [CompletionResult]::new('--charset', '--charset', [CompletionResultType]::ParameterName, 'The character set, such as iso646-de or iso8859-15')
            [CompletionResult]::new('--labels', '--labels', [CompletionResultType]::ParameterName, 'The number of labels that the terminal is set up for [default: 1024]')
            [CompletionResult]::new('--memory', '--memory', [CompletionResultType]::ParameterName, 'The size of the battery-backed memory [default: 1024k]')
            [CompletionResult]::new('--tf', '--tf', [CompletionResultType]::ParameterName, 'The size of the table field TF [default: 48k]')
            [CompletionResult]::new('--bookings', '--bookings', [CompletionResultType]::ParameterName, 'The size of the booking buffer $4 [default: 48k]')
            [CompletionResult]::new('--line-bits', '--line-bits', [CompletionResultType]::ParameterName, 'The data bits of the host line: 7 or 8 [default: 8]')
            [CompletionResult]::new('--eeprom', '--eeprom', [CompletionResultType]::ParameterName, 'Allow E records, which replace the default program in the EEPROM')
            [CompletionResult]::new('--force', '--force', [CompletionResultType]::ParameterName, 'Continue even if a cold start loses bookings, or if the new program has no room for some of the old data')
            [CompletionResult]::new('--change-link', '--change-link', [CompletionResultType]::ParameterName, 'Allow changes to the settings of the connection in use, such as its IP address, baud rate or login')
            [CompletionResult]::new('--set-clock', '--set-clock', [CompletionResultType]::ParameterName, 'Set the terminal''s date and time from this computer''s clock')
            [CompletionResult]::new('--dry-run', '--dry-run', [CompletionResultType]::ParameterName, 'Show what would be done, and change nothing')
            [CompletionResult]::new('--trial', '--trial', [CompletionResultType]::ParameterName, 'Do the first terminal alone, and the others only if that succeeds')
            [CompletionResult]::new('--optimize', '--optimize', [CompletionResultType]::ParameterName, 'Make a record file smaller (symbolic source is always optimized)')
            [CompletionResult]::new('--no-optimize', '--no-optimize', [CompletionResultType]::ParameterName, 'Leave a record file as it is, even if tclc.toml sets `optimize`')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'tclc;probe' {
            [CompletionResult]::new('--drain', '--drain', [CompletionResultType]::ParameterName, 'First collect the waiting bookings into this log')
            [CompletionResult]::new('--save-in', '--save-in', [CompletionResultType]::ParameterName, 'The directory for the copies of the set-up and TF, until they are put back')
            [CompletionResult]::new('--only', '--only', [CompletionResultType]::ParameterName, 'Try only this assumption; may be repeated')
            [CompletionResult]::new('--skip', '--skip', [CompletionResultType]::ParameterName, 'Skip this assumption; may be repeated')
            [CompletionResult]::new('-o', '-o', [CompletionResultType]::ParameterName, 'Write a report in TOML, without any password, booking or table')
            [CompletionResult]::new('--output', '--output', [CompletionResultType]::ParameterName, 'Write a report in TOML, without any password, booking or table')
            [CompletionResult]::new('--project', '--project', [CompletionResultType]::ParameterName, 'The directory that has tclc.toml [default: the current one, or the nearest above it]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How to print the result')
            [CompletionResult]::new('--to', '--to', [CompletionResultType]::ParameterName, 'The terminal: tcp://HOST[:PORT], telnet://HOST:PORT, serial:PORT, COM3, listen://ADDR:PORT, sim, or a terminal or group from tclc.toml; may be repeated')
            [CompletionResult]::new('--timeout', '--timeout', [CompletionResultType]::ParameterName, 'How long to wait for a connection or an answer [default: 10]')
            [CompletionResult]::new('--retries', '--retries', [CompletionResultType]::ParameterName, 'How many times to try again after a connection or transmission error')
            [CompletionResult]::new('--pace', '--pace', [CompletionResultType]::ParameterName, 'Pause after each record, for an adapter that ignores XOFF')
            [CompletionResult]::new('--baud', '--baud', [CompletionResultType]::ParameterName, 'The speed of a serial line, also of one behind a device server [default: 9600]')
            [CompletionResult]::new('--frame', '--frame', [CompletionResultType]::ParameterName, 'The serial line''s data bits, parity and stop bits [default: 8N1]')
            [CompletionResult]::new('--flow', '--flow', [CompletionResultType]::ParameterName, 'The serial line''s flow control: xonxoff, rtscts or none [default: xonxoff]')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the admin password from this file [default: TCLC_PASSWORD, or a prompt]')
            [CompletionResult]::new('--key-file', '--key-file', [CompletionResultType]::ParameterName, 'Encrypt the link with the key in this file, 32 hex digits [default: TCLC_KEY]')
            [CompletionResult]::new('--passphrase-file', '--passphrase-file', [CompletionResultType]::ParameterName, 'Encrypt the link with the passphrase in this file [default: TCLC_PASSPHRASE]')
            [CompletionResult]::new('--iv', '--iv', [CompletionResultType]::ParameterName, 'The initial vector of the encrypted link [default: all zeros]')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Log each record that is sent or received to this file, or with - to standard error')
            [CompletionResult]::new('-j', '-j', [CompletionResultType]::ParameterName, 'How many terminals to work on at the same time; fewer if the system allows too few open files')
            [CompletionResult]::new('--jobs', '--jobs', [CompletionResultType]::ParameterName, 'How many terminals to work on at the same time; fewer if the system allows too few open files')
            [CompletionResult]::new('--count', '--count', [CompletionResultType]::ParameterName, 'How many terminals to wait for at each listen:// address')
            [CompletionResult]::new('--all', '--all', [CompletionResultType]::ParameterName, 'Also run the trials that replace the terminal''s program; its set-up, TF and clock are put back')
            [CompletionResult]::new('--interactive', '--interactive', [CompletionResultType]::ParameterName, 'Also run the trials that need a person at the terminal')
            [CompletionResult]::new('--eeprom', '--eeprom', [CompletionResultType]::ParameterName, 'Also run the trial that permanently replaces the default program in the EEPROM')
            [CompletionResult]::new('-y', '-y', [CompletionResultType]::ParameterName, 'Do not ask before replacing the program')
            [CompletionResult]::new('--yes', '--yes', [CompletionResultType]::ParameterName, 'Do not ask before replacing the program')
            [CompletionResult]::new('--trial', '--trial', [CompletionResultType]::ParameterName, 'Do the first terminal alone, and the others only if that succeeds')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'tclc;config' {
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('get', 'get', [CompletionResultType]::ParameterValue, 'Write a backup of a terminal''s set-up, without its passwords and keys')
            [CompletionResult]::new('set', 'set', [CompletionResultType]::ParameterValue, 'Write the settings that differ, restart the terminal, and check them')
            [CompletionResult]::new('diff', 'diff', [CompletionResultType]::ParameterValue, 'Compare a terminal''s set-up with [setup] or a backup, and exit with 1 if they differ')
            [CompletionResult]::new('list', 'list', [CompletionResultType]::ParameterValue, 'List all settings, with their addresses and possible values')
            [CompletionResult]::new('help', 'help', [CompletionResultType]::ParameterValue, 'Print this message or the help of the given subcommand(s)')
            break
        }
        'tclc;config;get' {
            [CompletionResult]::new('-o', '-o', [CompletionResultType]::ParameterName, 'The file to write, or - for standard output')
            [CompletionResult]::new('--output', '--output', [CompletionResultType]::ParameterName, 'The file to write, or - for standard output')
            [CompletionResult]::new('--project', '--project', [CompletionResultType]::ParameterName, 'The directory that has tclc.toml [default: the current one, or the nearest above it]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How to print the result')
            [CompletionResult]::new('--to', '--to', [CompletionResultType]::ParameterName, 'The terminal: tcp://HOST[:PORT], telnet://HOST:PORT, serial:PORT, COM3, listen://ADDR:PORT, sim, or a terminal or group from tclc.toml; may be repeated')
            [CompletionResult]::new('--timeout', '--timeout', [CompletionResultType]::ParameterName, 'How long to wait for a connection or an answer [default: 10]')
            [CompletionResult]::new('--retries', '--retries', [CompletionResultType]::ParameterName, 'How many times to try again after a connection or transmission error')
            [CompletionResult]::new('--pace', '--pace', [CompletionResultType]::ParameterName, 'Pause after each record, for an adapter that ignores XOFF')
            [CompletionResult]::new('--baud', '--baud', [CompletionResultType]::ParameterName, 'The speed of a serial line, also of one behind a device server [default: 9600]')
            [CompletionResult]::new('--frame', '--frame', [CompletionResultType]::ParameterName, 'The serial line''s data bits, parity and stop bits [default: 8N1]')
            [CompletionResult]::new('--flow', '--flow', [CompletionResultType]::ParameterName, 'The serial line''s flow control: xonxoff, rtscts or none [default: xonxoff]')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the admin password from this file [default: TCLC_PASSWORD, or a prompt]')
            [CompletionResult]::new('--key-file', '--key-file', [CompletionResultType]::ParameterName, 'Encrypt the link with the key in this file, 32 hex digits [default: TCLC_KEY]')
            [CompletionResult]::new('--passphrase-file', '--passphrase-file', [CompletionResultType]::ParameterName, 'Encrypt the link with the passphrase in this file [default: TCLC_PASSPHRASE]')
            [CompletionResult]::new('--iv', '--iv', [CompletionResultType]::ParameterName, 'The initial vector of the encrypted link [default: all zeros]')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Log each record that is sent or received to this file, or with - to standard error')
            [CompletionResult]::new('-j', '-j', [CompletionResultType]::ParameterName, 'How many terminals to work on at the same time; fewer if the system allows too few open files')
            [CompletionResult]::new('--jobs', '--jobs', [CompletionResultType]::ParameterName, 'How many terminals to work on at the same time; fewer if the system allows too few open files')
            [CompletionResult]::new('--count', '--count', [CompletionResultType]::ParameterName, 'How many terminals to wait for at each listen:// address')
            [CompletionResult]::new('--trial', '--trial', [CompletionResultType]::ParameterName, 'Do the first terminal alone, and the others only if that succeeds')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'tclc;config;set' {
            [CompletionResult]::new('--drain', '--drain', [CompletionResultType]::ParameterName, 'First collect the waiting bookings into this log')
            [CompletionResult]::new('--project', '--project', [CompletionResultType]::ParameterName, 'The directory that has tclc.toml [default: the current one, or the nearest above it]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How to print the result')
            [CompletionResult]::new('--to', '--to', [CompletionResultType]::ParameterName, 'The terminal: tcp://HOST[:PORT], telnet://HOST:PORT, serial:PORT, COM3, listen://ADDR:PORT, sim, or a terminal or group from tclc.toml; may be repeated')
            [CompletionResult]::new('--timeout', '--timeout', [CompletionResultType]::ParameterName, 'How long to wait for a connection or an answer [default: 10]')
            [CompletionResult]::new('--retries', '--retries', [CompletionResultType]::ParameterName, 'How many times to try again after a connection or transmission error')
            [CompletionResult]::new('--pace', '--pace', [CompletionResultType]::ParameterName, 'Pause after each record, for an adapter that ignores XOFF')
            [CompletionResult]::new('--baud', '--baud', [CompletionResultType]::ParameterName, 'The speed of a serial line, also of one behind a device server [default: 9600]')
            [CompletionResult]::new('--frame', '--frame', [CompletionResultType]::ParameterName, 'The serial line''s data bits, parity and stop bits [default: 8N1]')
            [CompletionResult]::new('--flow', '--flow', [CompletionResultType]::ParameterName, 'The serial line''s flow control: xonxoff, rtscts or none [default: xonxoff]')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the admin password from this file [default: TCLC_PASSWORD, or a prompt]')
            [CompletionResult]::new('--key-file', '--key-file', [CompletionResultType]::ParameterName, 'Encrypt the link with the key in this file, 32 hex digits [default: TCLC_KEY]')
            [CompletionResult]::new('--passphrase-file', '--passphrase-file', [CompletionResultType]::ParameterName, 'Encrypt the link with the passphrase in this file [default: TCLC_PASSPHRASE]')
            [CompletionResult]::new('--iv', '--iv', [CompletionResultType]::ParameterName, 'The initial vector of the encrypted link [default: all zeros]')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Log each record that is sent or received to this file, or with - to standard error')
            [CompletionResult]::new('-j', '-j', [CompletionResultType]::ParameterName, 'How many terminals to work on at the same time; fewer if the system allows too few open files')
            [CompletionResult]::new('--jobs', '--jobs', [CompletionResultType]::ParameterName, 'How many terminals to work on at the same time; fewer if the system allows too few open files')
            [CompletionResult]::new('--count', '--count', [CompletionResultType]::ParameterName, 'How many terminals to wait for at each listen:// address')
            [CompletionResult]::new('--reset', '--reset', [CompletionResultType]::ParameterName, 'Restart even if nothing differs, for example after an interrupted run')
            [CompletionResult]::new('--force', '--force', [CompletionResultType]::ParameterName, 'Continue even if a cold start loses bookings, or if the new program has no room for some of the old data')
            [CompletionResult]::new('--change-link', '--change-link', [CompletionResultType]::ParameterName, 'Allow changes to the settings of the connection in use, such as its IP address, baud rate or login')
            [CompletionResult]::new('--set-clock', '--set-clock', [CompletionResultType]::ParameterName, 'Set the terminal''s date and time from this computer''s clock')
            [CompletionResult]::new('--dry-run', '--dry-run', [CompletionResultType]::ParameterName, 'Show what would be done, and change nothing')
            [CompletionResult]::new('--trial', '--trial', [CompletionResultType]::ParameterName, 'Do the first terminal alone, and the others only if that succeeds')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'tclc;config;diff' {
            [CompletionResult]::new('--project', '--project', [CompletionResultType]::ParameterName, 'The directory that has tclc.toml [default: the current one, or the nearest above it]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How to print the result')
            [CompletionResult]::new('--to', '--to', [CompletionResultType]::ParameterName, 'The terminal: tcp://HOST[:PORT], telnet://HOST:PORT, serial:PORT, COM3, listen://ADDR:PORT, sim, or a terminal or group from tclc.toml; may be repeated')
            [CompletionResult]::new('--timeout', '--timeout', [CompletionResultType]::ParameterName, 'How long to wait for a connection or an answer [default: 10]')
            [CompletionResult]::new('--retries', '--retries', [CompletionResultType]::ParameterName, 'How many times to try again after a connection or transmission error')
            [CompletionResult]::new('--pace', '--pace', [CompletionResultType]::ParameterName, 'Pause after each record, for an adapter that ignores XOFF')
            [CompletionResult]::new('--baud', '--baud', [CompletionResultType]::ParameterName, 'The speed of a serial line, also of one behind a device server [default: 9600]')
            [CompletionResult]::new('--frame', '--frame', [CompletionResultType]::ParameterName, 'The serial line''s data bits, parity and stop bits [default: 8N1]')
            [CompletionResult]::new('--flow', '--flow', [CompletionResultType]::ParameterName, 'The serial line''s flow control: xonxoff, rtscts or none [default: xonxoff]')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the admin password from this file [default: TCLC_PASSWORD, or a prompt]')
            [CompletionResult]::new('--key-file', '--key-file', [CompletionResultType]::ParameterName, 'Encrypt the link with the key in this file, 32 hex digits [default: TCLC_KEY]')
            [CompletionResult]::new('--passphrase-file', '--passphrase-file', [CompletionResultType]::ParameterName, 'Encrypt the link with the passphrase in this file [default: TCLC_PASSPHRASE]')
            [CompletionResult]::new('--iv', '--iv', [CompletionResultType]::ParameterName, 'The initial vector of the encrypted link [default: all zeros]')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Log each record that is sent or received to this file, or with - to standard error')
            [CompletionResult]::new('-j', '-j', [CompletionResultType]::ParameterName, 'How many terminals to work on at the same time; fewer if the system allows too few open files')
            [CompletionResult]::new('--jobs', '--jobs', [CompletionResultType]::ParameterName, 'How many terminals to work on at the same time; fewer if the system allows too few open files')
            [CompletionResult]::new('--count', '--count', [CompletionResultType]::ParameterName, 'How many terminals to wait for at each listen:// address')
            [CompletionResult]::new('--trial', '--trial', [CompletionResultType]::ParameterName, 'Do the first terminal alone, and the others only if that succeeds')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'tclc;config;list' {
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'tclc;config;help' {
            [CompletionResult]::new('get', 'get', [CompletionResultType]::ParameterValue, 'Write a backup of a terminal''s set-up, without its passwords and keys')
            [CompletionResult]::new('set', 'set', [CompletionResultType]::ParameterValue, 'Write the settings that differ, restart the terminal, and check them')
            [CompletionResult]::new('diff', 'diff', [CompletionResultType]::ParameterValue, 'Compare a terminal''s set-up with [setup] or a backup, and exit with 1 if they differ')
            [CompletionResult]::new('list', 'list', [CompletionResultType]::ParameterValue, 'List all settings, with their addresses and possible values')
            [CompletionResult]::new('help', 'help', [CompletionResultType]::ParameterValue, 'Print this message or the help of the given subcommand(s)')
            break
        }
        'tclc;config;help;get' {
            break
        }
        'tclc;config;help;set' {
            break
        }
        'tclc;config;help;diff' {
            break
        }
        'tclc;config;help;list' {
            break
        }
        'tclc;config;help;help' {
            break
        }
        'tclc;monitor' {
            [CompletionResult]::new('--for', '--for', [CompletionResultType]::ParameterName, 'End after this time')
            [CompletionResult]::new('--to', '--to', [CompletionResultType]::ParameterName, 'The terminal: tcp://HOST[:PORT], telnet://HOST:PORT, serial:PORT, COM3, listen://ADDR:PORT, sim, or a terminal or group from tclc.toml; may be repeated')
            [CompletionResult]::new('--timeout', '--timeout', [CompletionResultType]::ParameterName, 'How long to wait for a connection or an answer [default: 10]')
            [CompletionResult]::new('--retries', '--retries', [CompletionResultType]::ParameterName, 'How many times to try again after a connection or transmission error')
            [CompletionResult]::new('--pace', '--pace', [CompletionResultType]::ParameterName, 'Pause after each record, for an adapter that ignores XOFF')
            [CompletionResult]::new('--baud', '--baud', [CompletionResultType]::ParameterName, 'The speed of a serial line, also of one behind a device server [default: 9600]')
            [CompletionResult]::new('--frame', '--frame', [CompletionResultType]::ParameterName, 'The serial line''s data bits, parity and stop bits [default: 8N1]')
            [CompletionResult]::new('--flow', '--flow', [CompletionResultType]::ParameterName, 'The serial line''s flow control: xonxoff, rtscts or none [default: xonxoff]')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the admin password from this file [default: TCLC_PASSWORD, or a prompt]')
            [CompletionResult]::new('--key-file', '--key-file', [CompletionResultType]::ParameterName, 'Encrypt the link with the key in this file, 32 hex digits [default: TCLC_KEY]')
            [CompletionResult]::new('--passphrase-file', '--passphrase-file', [CompletionResultType]::ParameterName, 'Encrypt the link with the passphrase in this file [default: TCLC_PASSPHRASE]')
            [CompletionResult]::new('--iv', '--iv', [CompletionResultType]::ParameterName, 'The initial vector of the encrypted link [default: all zeros]')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Log each record that is sent or received to this file, or with - to standard error')
            [CompletionResult]::new('-j', '-j', [CompletionResultType]::ParameterName, 'How many terminals to work on at the same time; fewer if the system allows too few open files')
            [CompletionResult]::new('--jobs', '--jobs', [CompletionResultType]::ParameterName, 'How many terminals to work on at the same time; fewer if the system allows too few open files')
            [CompletionResult]::new('--count', '--count', [CompletionResultType]::ParameterName, 'How many terminals to wait for at each listen:// address')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How to print errors and warnings')
            [CompletionResult]::new('--project', '--project', [CompletionResultType]::ParameterName, 'The directory that has tclc.toml [default: the current one, or the nearest above it]')
            [CompletionResult]::new('-I', '-I ', [CompletionResultType]::ParameterName, 'Also look for included files in this directory')
            [CompletionResult]::new('-D', '-D ', [CompletionResultType]::ParameterName, 'Set a constant to a number, a ''string'' or "HEX" bytes')
            [CompletionResult]::new('--encoding', '--encoding', [CompletionResultType]::ParameterName, 'How to read files that are not Unicode: windows-1252, cp437, cp850 or raw')
            [CompletionResult]::new('--allow', '--allow', [CompletionResultType]::ParameterName, 'Do not report this lint rule')
            [CompletionResult]::new('--warn', '--warn', [CompletionResultType]::ParameterName, 'Report this lint rule as a warning, even if tclc.toml allows or denies it')
            [CompletionResult]::new('--deny', '--deny', [CompletionResultType]::ParameterName, 'Report this lint rule as an error; `warnings` stands for all rules')
            [CompletionResult]::new('--model', '--model', [CompletionResultType]::ParameterName, 'The model, such as 3100, 5600 or acm40 [default: 5500]')
            [CompletionResult]::new('--tcl-version', '--tcl-version', [CompletionResultType]::ParameterName, 'The terminal''s TCL version [default: 6.70]')
            [CompletionResult]::new('--charset', '--charset', [CompletionResultType]::ParameterName, 'The character set, such as iso646-de or iso8859-15')
            [CompletionResult]::new('--labels', '--labels', [CompletionResultType]::ParameterName, 'The number of labels that the terminal is set up for [default: 1024]')
            [CompletionResult]::new('--memory', '--memory', [CompletionResultType]::ParameterName, 'The size of the battery-backed memory [default: 1024k]')
            [CompletionResult]::new('--tf', '--tf', [CompletionResultType]::ParameterName, 'The size of the table field TF [default: 48k]')
            [CompletionResult]::new('--bookings', '--bookings', [CompletionResultType]::ParameterName, 'The size of the booking buffer $4 [default: 48k]')
            [CompletionResult]::new('--line-bits', '--line-bits', [CompletionResultType]::ParameterName, 'The data bits of the host line: 7 or 8 [default: 8]')
            [CompletionResult]::new('--errors', '--errors', [CompletionResultType]::ParameterName, 'Show the terminal''s errors, with their source lines')
            [CompletionResult]::new('--trace-labels', '--trace-labels', [CompletionResultType]::ParameterName, 'Show each label that the program passes')
            [CompletionResult]::new('--force', '--force', [CompletionResultType]::ParameterName, 'Also send records that are faulty, delete bookings, restart the terminal or write its EEPROM')
            [CompletionResult]::new('--trial', '--trial', [CompletionResultType]::ParameterName, 'Do the first terminal alone, and the others only if that succeeds')
            [CompletionResult]::new('--optimize', '--optimize', [CompletionResultType]::ParameterName, 'Make a record file smaller (symbolic source is always optimized)')
            [CompletionResult]::new('--no-optimize', '--no-optimize', [CompletionResultType]::ParameterName, 'Leave a record file as it is, even if tclc.toml sets `optimize`')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'tclc;ports' {
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'tclc;sim' {
            [CompletionResult]::new('--listen', '--listen', [CompletionResultType]::ParameterName, 'Wait for a host on this TCP address, such as 127.0.0.1:3001')
            [CompletionResult]::new('--connect', '--connect', [CompletionResultType]::ParameterName, 'Connect to a host at this address, and again whenever the connection ends')
            [CompletionResult]::new('--count', '--count', [CompletionResultType]::ParameterName, 'Simulate this many terminals, each with its own port and serial number')
            [CompletionResult]::new('--record', '--record', [CompletionResultType]::ParameterName, 'Record what you do as a new scenario file')
            [CompletionResult]::new('--state', '--state', [CompletionResultType]::ParameterName, 'Keep the battery-backed memory in this directory, from one run to the next')
            [CompletionResult]::new('--station', '--station', [CompletionResultType]::ParameterName, 'Attach a station with this LBus address')
            [CompletionResult]::new('--iv', '--iv', [CompletionResultType]::ParameterName, 'The initial vector of the encrypted link [default: all zeros]')
            [CompletionResult]::new('--quirk', '--quirk', [CompletionResultType]::ParameterName, 'Simulate this quirk: a way in which a real terminal may differ; docs/assumptions.md lists them')
            [CompletionResult]::new('--probe-report', '--probe-report', [CompletionResultType]::ParameterName, 'Simulate the terminal that this report of `tclc probe` describes')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How to print errors and warnings')
            [CompletionResult]::new('--project', '--project', [CompletionResultType]::ParameterName, 'The directory that has tclc.toml [default: the current one, or the nearest above it]')
            [CompletionResult]::new('-I', '-I ', [CompletionResultType]::ParameterName, 'Also look for included files in this directory')
            [CompletionResult]::new('-D', '-D ', [CompletionResultType]::ParameterName, 'Set a constant to a number, a ''string'' or "HEX" bytes')
            [CompletionResult]::new('--encoding', '--encoding', [CompletionResultType]::ParameterName, 'How to read files that are not Unicode: windows-1252, cp437, cp850 or raw')
            [CompletionResult]::new('--allow', '--allow', [CompletionResultType]::ParameterName, 'Do not report this lint rule')
            [CompletionResult]::new('--warn', '--warn', [CompletionResultType]::ParameterName, 'Report this lint rule as a warning, even if tclc.toml allows or denies it')
            [CompletionResult]::new('--deny', '--deny', [CompletionResultType]::ParameterName, 'Report this lint rule as an error; `warnings` stands for all rules')
            [CompletionResult]::new('--model', '--model', [CompletionResultType]::ParameterName, 'The model, such as 3100, 5600 or acm40 [default: 5500]')
            [CompletionResult]::new('--tcl-version', '--tcl-version', [CompletionResultType]::ParameterName, 'The terminal''s TCL version [default: 6.70]')
            [CompletionResult]::new('--charset', '--charset', [CompletionResultType]::ParameterName, 'The character set, such as iso646-de or iso8859-15')
            [CompletionResult]::new('--labels', '--labels', [CompletionResultType]::ParameterName, 'The number of labels that the terminal is set up for [default: 1024]')
            [CompletionResult]::new('--memory', '--memory', [CompletionResultType]::ParameterName, 'The size of the battery-backed memory [default: 1024k]')
            [CompletionResult]::new('--tf', '--tf', [CompletionResultType]::ParameterName, 'The size of the table field TF [default: 48k]')
            [CompletionResult]::new('--bookings', '--bookings', [CompletionResultType]::ParameterName, 'The size of the booking buffer $4 [default: 48k]')
            [CompletionResult]::new('--line-bits', '--line-bits', [CompletionResultType]::ParameterName, 'The data bits of the host line: 7 or 8 [default: 8]')
            [CompletionResult]::new('--pty', '--pty', [CompletionResultType]::ParameterName, 'Wait for a host on a pseudo-terminal, which acts as a serial port (Unix only)')
            [CompletionResult]::new('--headless', '--headless', [CompletionResultType]::ParameterName, 'Do not draw the simulator''s window, even on a console')
            [CompletionResult]::new('--optimize', '--optimize', [CompletionResultType]::ParameterName, 'Make a record file smaller (symbolic source is always optimized)')
            [CompletionResult]::new('--no-optimize', '--no-optimize', [CompletionResultType]::ParameterName, 'Leave a record file as it is, even if tclc.toml sets `optimize`')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'tclc;test' {
            [CompletionResult]::new('--program', '--program', [CompletionResultType]::ParameterName, 'The program for scenarios that name none; repeat it for each module [default: the project''s sources]')
            [CompletionResult]::new('--filter', '--filter', [CompletionResultType]::ParameterName, 'Run only the tests whose name contains this')
            [CompletionResult]::new('--junit', '--junit', [CompletionResultType]::ParameterName, 'Write the results as JUnit XML')
            [CompletionResult]::new('--lcov', '--lcov', [CompletionResultType]::ParameterName, 'Write line coverage in the lcov format')
            [CompletionResult]::new('--min-coverage', '--min-coverage', [CompletionResultType]::ParameterName, 'Fail if the tests run less than this share of the statements')
            [CompletionResult]::new('--quirk', '--quirk', [CompletionResultType]::ParameterName, 'Simulate this quirk: a way in which a real terminal may differ; docs/assumptions.md lists them')
            [CompletionResult]::new('--probe-report', '--probe-report', [CompletionResultType]::ParameterName, 'Simulate the terminal that this report of `tclc probe` describes')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How to print errors and warnings')
            [CompletionResult]::new('--project', '--project', [CompletionResultType]::ParameterName, 'The directory that has tclc.toml [default: the current one, or the nearest above it]')
            [CompletionResult]::new('-I', '-I ', [CompletionResultType]::ParameterName, 'Also look for included files in this directory')
            [CompletionResult]::new('-D', '-D ', [CompletionResultType]::ParameterName, 'Set a constant to a number, a ''string'' or "HEX" bytes')
            [CompletionResult]::new('--encoding', '--encoding', [CompletionResultType]::ParameterName, 'How to read files that are not Unicode: windows-1252, cp437, cp850 or raw')
            [CompletionResult]::new('--allow', '--allow', [CompletionResultType]::ParameterName, 'Do not report this lint rule')
            [CompletionResult]::new('--warn', '--warn', [CompletionResultType]::ParameterName, 'Report this lint rule as a warning, even if tclc.toml allows or denies it')
            [CompletionResult]::new('--deny', '--deny', [CompletionResultType]::ParameterName, 'Report this lint rule as an error; `warnings` stands for all rules')
            [CompletionResult]::new('--model', '--model', [CompletionResultType]::ParameterName, 'The model, such as 3100, 5600 or acm40 [default: 5500]')
            [CompletionResult]::new('--tcl-version', '--tcl-version', [CompletionResultType]::ParameterName, 'The terminal''s TCL version [default: 6.70]')
            [CompletionResult]::new('--charset', '--charset', [CompletionResultType]::ParameterName, 'The character set, such as iso646-de or iso8859-15')
            [CompletionResult]::new('--labels', '--labels', [CompletionResultType]::ParameterName, 'The number of labels that the terminal is set up for [default: 1024]')
            [CompletionResult]::new('--memory', '--memory', [CompletionResultType]::ParameterName, 'The size of the battery-backed memory [default: 1024k]')
            [CompletionResult]::new('--tf', '--tf', [CompletionResultType]::ParameterName, 'The size of the table field TF [default: 48k]')
            [CompletionResult]::new('--bookings', '--bookings', [CompletionResultType]::ParameterName, 'The size of the booking buffer $4 [default: 48k]')
            [CompletionResult]::new('--line-bits', '--line-bits', [CompletionResultType]::ParameterName, 'The data bits of the host line: 7 or 8 [default: 8]')
            [CompletionResult]::new('--accept', '--accept', [CompletionResultType]::ParameterName, 'Where the file of an `expect picture` differs or is missing, save the display as that file')
            [CompletionResult]::new('--optimize', '--optimize', [CompletionResultType]::ParameterName, 'Make a record file smaller (symbolic source is always optimized)')
            [CompletionResult]::new('--no-optimize', '--no-optimize', [CompletionResultType]::ParameterName, 'Leave a record file as it is, even if tclc.toml sets `optimize`')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'tclc;inspect' {
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'tclc;init' {
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'tclc;completions' {
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'tclc;man' {
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'tclc;help' {
            [CompletionResult]::new('build', 'build', [CompletionResultType]::ParameterValue, 'Build a program into the records that a terminal loads, or into an image')
            [CompletionResult]::new('lint', 'lint', [CompletionResultType]::ParameterValue, 'Check a program for syntax errors, run-time errors and likely mistakes')
            [CompletionResult]::new('explain', 'explain', [CompletionResultType]::ParameterValue, 'Explain an error number, an error line, a lint rule, a statement or a field')
            [CompletionResult]::new('fmt', 'fmt', [CompletionResultType]::ParameterValue, 'Format symbolic source')
            [CompletionResult]::new('lsp', 'lsp', [CompletionResultType]::ParameterValue, 'Run the language server for an editor')
            [CompletionResult]::new('dap', 'dap', [CompletionResultType]::ParameterValue, 'Run the debugger for an editor')
            [CompletionResult]::new('xref', 'xref', [CompletionResultType]::ParameterValue, 'Show where each label, field and name is used')
            [CompletionResult]::new('lift', 'lift', [CompletionResultType]::ParameterValue, 'Convert a record file into symbolic source')
            [CompletionResult]::new('flash', 'flash', [CompletionResultType]::ParameterValue, 'Build a program, load it into a terminal, and start it')
            [CompletionResult]::new('info', 'info', [CompletionResultType]::ParameterValue, 'Show a terminal''s model, version, memory, battery and waiting bookings')
            [CompletionResult]::new('drain', 'drain', [CompletionResultType]::ParameterValue, 'Collect a terminal''s bookings into a log')
            [CompletionResult]::new('bookings', 'bookings', [CompletionResultType]::ParameterValue, 'Convert a booking log into CSV or JSON')
            [CompletionResult]::new('table', 'table', [CompletionResultType]::ParameterValue, 'Fill a terminal''s table from a spreadsheet, read it back, or compare the two')
            [CompletionResult]::new('verify', 'verify', [CompletionResultType]::ParameterValue, 'Check that a terminal holds the build of these sources')
            [CompletionResult]::new('rollback', 'rollback', [CompletionResultType]::ParameterValue, 'Load the previous build again, and keep the tables')
            [CompletionResult]::new('probe', 'probe', [CompletionResultType]::ParameterValue, 'Check whether a real terminal behaves as tclc assumes')
            [CompletionResult]::new('config', 'config', [CompletionResultType]::ParameterValue, 'Back up, compare or change a terminal''s set-up')
            [CompletionResult]::new('monitor', 'monitor', [CompletionResultType]::ParameterValue, 'Show what a terminal sends, and send it the records that you type')
            [CompletionResult]::new('ports', 'ports', [CompletionResultType]::ParameterValue, 'List this computer''s serial ports')
            [CompletionResult]::new('sim', 'sim', [CompletionResultType]::ParameterValue, 'Run a simulated terminal, on the screen or for a host to connect to')
            [CompletionResult]::new('test', 'test', [CompletionResultType]::ParameterValue, 'Test a program on the simulator')
            [CompletionResult]::new('inspect', 'inspect', [CompletionResultType]::ParameterValue, 'List the contents of an image, with each statement and its bytecode')
            [CompletionResult]::new('init', 'init', [CompletionResultType]::ParameterValue, 'Create a small working project, with a test')
            [CompletionResult]::new('completions', 'completions', [CompletionResultType]::ParameterValue, 'Print the script that lets a shell complete tclc''s commands and flags')
            [CompletionResult]::new('man', 'man', [CompletionResultType]::ParameterValue, 'Write the man pages')
            [CompletionResult]::new('help', 'help', [CompletionResultType]::ParameterValue, 'Print this message or the help of the given subcommand(s)')
            break
        }
        'tclc;help;build' {
            break
        }
        'tclc;help;lint' {
            break
        }
        'tclc;help;explain' {
            break
        }
        'tclc;help;fmt' {
            break
        }
        'tclc;help;lsp' {
            break
        }
        'tclc;help;dap' {
            break
        }
        'tclc;help;xref' {
            break
        }
        'tclc;help;lift' {
            break
        }
        'tclc;help;flash' {
            break
        }
        'tclc;help;info' {
            break
        }
        'tclc;help;drain' {
            break
        }
        'tclc;help;bookings' {
            break
        }
        'tclc;help;table' {
            [CompletionResult]::new('put', 'put', [CompletionResultType]::ParameterValue, 'Replace the rows of a terminal''s table with those of a CSV, XLSX or JSON file')
            [CompletionResult]::new('get', 'get', [CompletionResultType]::ParameterValue, 'Read a table from a terminal, and write it as CSV or JSON')
            [CompletionResult]::new('diff', 'diff', [CompletionResultType]::ParameterValue, 'Compare a terminal''s table with a file, and exit with 1 if they differ')
            break
        }
        'tclc;help;table;put' {
            break
        }
        'tclc;help;table;get' {
            break
        }
        'tclc;help;table;diff' {
            break
        }
        'tclc;help;verify' {
            break
        }
        'tclc;help;rollback' {
            break
        }
        'tclc;help;probe' {
            break
        }
        'tclc;help;config' {
            [CompletionResult]::new('get', 'get', [CompletionResultType]::ParameterValue, 'Write a backup of a terminal''s set-up, without its passwords and keys')
            [CompletionResult]::new('set', 'set', [CompletionResultType]::ParameterValue, 'Write the settings that differ, restart the terminal, and check them')
            [CompletionResult]::new('diff', 'diff', [CompletionResultType]::ParameterValue, 'Compare a terminal''s set-up with [setup] or a backup, and exit with 1 if they differ')
            [CompletionResult]::new('list', 'list', [CompletionResultType]::ParameterValue, 'List all settings, with their addresses and possible values')
            break
        }
        'tclc;help;config;get' {
            break
        }
        'tclc;help;config;set' {
            break
        }
        'tclc;help;config;diff' {
            break
        }
        'tclc;help;config;list' {
            break
        }
        'tclc;help;monitor' {
            break
        }
        'tclc;help;ports' {
            break
        }
        'tclc;help;sim' {
            break
        }
        'tclc;help;test' {
            break
        }
        'tclc;help;inspect' {
            break
        }
        'tclc;help;init' {
            break
        }
        'tclc;help;completions' {
            break
        }
        'tclc;help;man' {
            break
        }
        'tclc;help;help' {
            break
        }
    })

    $completions.Where{ $_.CompletionText -like "$wordToComplete*" } |
        Sort-Object -Property ListItemText
}
