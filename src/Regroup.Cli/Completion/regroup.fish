# In ~/.config/fish/config.fish: regroup completion fish | source
function __regroup_suggest
    set -l line (commandline --current-process --cut-at-cursor)
    set -g __regroup_found (regroup completion fish --line "$line" 2>/dev/null)
    set -q __regroup_found[1]
end
complete --command regroup --condition __regroup_suggest --no-files --arguments '$__regroup_found'
