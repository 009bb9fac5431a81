"""From a DXF plan to walls: `reading`, then `survey`, then `placing`."""
