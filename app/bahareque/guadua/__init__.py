"""The mechanics of guadua culms by allowable stresses: beams, columns and bolted joints."""
