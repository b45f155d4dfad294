description: A second turbine 5 D behind one under IPC, Pulse or Helix, and both under IPC above rated (Coquelet 2024)
turbine: nrel5mw
duration: 600
inflow:
  shear_exponent: 0.2
  turbulence: {type: kaimal, intensity: 0.06, seed: 301}
farm:
  turbines:
    - {x_D: 0}
    - x_D: 5
      estimators:
        - {type: bem, name: paper, rotor: rigid, dynamic: false}
        - bem
  wake: {added_turbulence: true}
sweep:
  together:
    inflow.speed: [9, 9, 9, 9, 14, 14]
    farm.turbines.0.strategies: [[], [ipc], [pulse], [helix], [], [ipc]]
    farm.turbines.1.strategies: [[], [], [], [], [], [ipc]]
