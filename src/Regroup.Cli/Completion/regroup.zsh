# In ~/.zshrc, after compinit: eval "$(regroup completion zsh)"
_regroup() {
  local -a found
  found=(${(f)"$(${~words[1]} completion zsh --line "${(j: :)words[1,CURRENT-1]} $PREFIX" 2>/dev/null)"})
  compadd -a found || _files
}
compdef _regroup regroup
