<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-signstudio-project">
    <comment>SignStudio project</comment>
    <sub-class-of type="application/zip"/>
    <icon name="signstudio"/>
    <glob pattern="*.signproj"/>
  </mime-type>
</mime-info>
