#compdef nanoplc
# Completes nanoplc in zsh. In ~/.zshrc, after compinit: eval "$(nanoplc completion zsh)"
_nanoplc() {
    local line label
    local -a whole unfinished
    for line in ${(f)"$(nanoplc __complete "${(@Q)words[2,CURRENT-1]}" "=${(Q)PREFIX}" 2>/dev/null)"}; do
        label=${line%%$'\t'*}
        case $label in
        :files)
            compset -P '--*='
            _files
            return
            ;;
        *[:=]) unfinished+=("${label//:/\\:}") ;;
        *) whole+=("${label//:/\\:}${${line#"$label"}/$'\t'/:}") ;;
        esac
    done
    _describe nanoplc whole -- unfinished -S ''
}

# As the file _nanoplc in $fpath, this is the function's first call.
if [[ $funcstack[1] == _nanoplc ]]; then
    _nanoplc "$@"
else
    compdef _nanoplc nanoplc
fi
