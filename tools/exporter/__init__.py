"""The certification suites, modelled with IfcOpenShell.

`project` starts and writes a file. `profiles` models the tasks of that suite on it. `house` adds
storeys, walls and the like, with which `building` models the tasks of the other.
"""

from . import building, infrastructure, profiles

SUITES = {
    "profiles": profiles.exports,
    "building": building.exports,
    "infrastructure": infrastructure.exports,
}
