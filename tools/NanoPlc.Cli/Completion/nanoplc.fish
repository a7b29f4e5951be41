# Completes nanoplc in fish. Save it as ~/.config/fish/completions/nanoplc.fish
function __nanoplc_complete
    set -l before (commandline --tokenize --current-process --cut-at-cursor)
    set -l word (commandline --current-token --cut-at-cursor)
    set --erase before[1]
    set -l lines (nanoplc __complete $before "=$word" 2>/dev/null)
    if test "$lines" = :files
        # Of a command that it does not know, fish completes the files.
        complete --do-complete "__nanoplc_files $word"
    else
        string join -- \n $lines
    end
end

complete --command nanoplc --no-files --arguments '(__nanoplc_complete)'
