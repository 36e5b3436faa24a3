-- A queue of jobs, each with a priority. It uses most of Lua's syntax.
local Queue = {}
Queue.__index = Queue

function Queue.new(limit)
  return setmetatable({jobs = {}, limit = limit or math.huge, ["in use"] = false}, Queue)
end

--[[ Puts a job in its place,
     and gives that place. ]]
function Queue:push(name, priority, ...)
  local jobs <const>, at = self.jobs, #self.jobs + 1
  if at > self.limit then
    error(("the queue is full: %d jobs"):format(self.limit), 2)
  elseif type(priority) ~= 'number' then
    priority = 0x10
  end
  while at > 1 and jobs[at - 1].priority < priority do
    jobs[at], at = jobs[at - 1], at - 1
  end
  jobs[at] = {name = name, priority = priority * 2 ^ -1 // 1, arguments = {...}}
  return at
end

local function describe(queue)
  local lines = {}
  for index, job in ipairs(queue.jobs) do
    if not job.name then goto continue end
    lines[#lines + 1] = index .. ":\t" .. job.name .. [==[ [waiting] ]==]
    ::continue::
  end
  return table.concat(lines, "\n")
end

local queue = Queue.new(8)
for priority = 1, 9, 4 do queue:push("job " .. priority, priority << 1) end
repeat local job = table.remove(queue.jobs) until not job or job.priority >= 5
print(describe(queue), (function() return nil end)())
