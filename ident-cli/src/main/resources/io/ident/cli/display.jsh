// JShell's own modes cut tables short, and cannot be copied this early.
/set mode ident -quiet
/set prompt ident "%nident> " "  ...> "
/set truncation ident 1000000
/set truncation ident 120 varinit,assignment
/set format ident pre "|  "
/set format ident post "%n"
/set format ident errorpre "|  "
/set format ident errorpost "%n"
/set format ident errorline "{post}{pre}    {err}"
/set format ident display ""
/set format ident display "{value}{post}" expression,varvalue-primary-ok
/set format ident display "{name} ==> {value}{post}" varinit,assignment-primary-ok
/set format ident display "{pre}{name} needs{unresolved}{errors}{post}" defined,notdefined-primary
