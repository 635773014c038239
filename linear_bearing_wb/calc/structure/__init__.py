"""The structural model of a machine: how far the tool moves, and at which frequencies the machine vibrates.

A machine is a chain of links: the frame on the floor, and the carriage of each axis. The work goes in this order:

1. `frame` turns each link into beam elements, and condenses it to the points where its guides stand.
2. `constraints`, `bearings` and `guided_axis` describe each axis as springs between two links.
3. `assembly` joins links and axes into one system of equations, and solves it at any positions of the axes.
4. `statics` and `tool` find the tool's movement, `vibration` the modes, and `error_map` the error everywhere.
5. `energy` says which part each deflection comes from, `advice` what to change, and `judge` applies the limits.

Units are N, mm and kg, but accelerations are in m/s2 and the tool's stiffness is reported in N/um. A movement is six
numbers, the translation of a reference point and then the rotation. A load is six too, the force and then its moment
about that point. A placing is one set of positions of the axes that a carriage carries.
"""
