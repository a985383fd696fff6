# `bivio build` adds the name, language and menu, and runs mkdocs on generated pages under build/.
# Keep to what Zensical also reads: no hooks and no plugins of our own.
use_directory_urls: false
theme:
  name: material
  font: false # web fonts would call out
  favicon: assets/icon.svg
  icon: {logo: material/source-fork}
  features: [navigation.prune, content.code.copy]
  palette:
    - media: "(prefers-color-scheme: light)"
      scheme: default
      primary: custom
      accent: custom
      toggle: {icon: material/weather-night, name: dark_mode}
    - media: "(prefers-color-scheme: dark)"
      scheme: slate
      primary: custom
      accent: custom
      toggle: {icon: material/weather-sunny, name: light_mode}
plugins:
  - search # for its index alone, which browser/search.js reads
  - offline # writes that index as a script
markdown_extensions: [attr_list, tables, fenced_code, {toc: {toc_depth: 2}}]
extra:
  generator: false
extra_css: [assets/site.css, assets/checklist.css, assets/run.css, assets/panel.css, assets/desk.css, assets/paper.css, assets/issue.css]
extra_javascript: [assets/bivio.js]
