# Completes nanoplc in bash. In ~/.bashrc: eval "$(nanoplc completion bash)"
_nanoplc() {
    # bash splits words at ':' and '=' too, so the pieces with no space between them are joined again.
    local line=${COMP_LINE:0:COMP_POINT} words=() last=-1 i rest word
    for ((i = 0; i <= COMP_CWORD; i++)); do
        rest=${line#"${line%%[![:space:]]*}"}
        word=${COMP_WORDS[i]}
        ((i < COMP_CWORD)) || word=$rest
        if ((i == 0)) || [[ $rest != "$line" ]]; then
            last=$((last + 1))
        fi
        words[last]+=$word
        line=${rest#"$word"}
    done

    local kept=${words[last]%"$2"} candidate
    COMPREPLY=()
    while IFS=$'\t\r' read -r candidate _; do
        [[ $candidate == :files ]] && return
        COMPREPLY+=("${candidate:${#kept}}")
    done <<<"$(nanoplc __complete "${words[@]:1:last-1}" "=${words[last]}" 2>/dev/null)"
    [[ ${COMPREPLY[0]} ]] || COMPREPLY=()

    # The bash of macOS has no compopt.
    compopt +o default 2>/dev/null
    [[ ${COMPREPLY[0]} == *[:=] ]] && compopt -o nospace 2>/dev/null
    return 0
}
complete -o default -F _nanoplc nanoplc
